; Pictures on the framebuffer, clipped to the screen.
;
;           call5 draw_sprite, 20, 30, ship.width, ship.height, ship
;   ship:   .image "ship.png", TRANSPARENT

        .include "memory"
        .include "screen"
        jump images_end

TRANSPARENT = 0y111_000_11

; Draws the picture at r4, r2 wide and r3 high, with its top left at r0, r1. It copies every pixel, four at a time.
draw_image:
        enter
        loadi r5, copy_image_row
        gosub draw_image_rows
        return

; Draws the picture at r4, r2 wide and r3 high, with its top left at r0, r1, but for its TRANSPARENT pixels.
draw_sprite:
        enter
        loadi r5, copy_sprite_row
        gosub draw_image_rows
        return

; Clips a picture and hands each row to the routine at r5, with r0 = destination, r1 = source and r2 = width.
draw_image_rows:
        enter
        clip_span r0, r2, screen_width
        clip_span r1, r3, screen_height
        load r5, sp, SAVED_R0           ; Skip the columns and rows that were cut off.
        sub r5, r0, r5
        add r4, r4, r5
        pixel_address r5, r0, r1
        load r0, sp, SAVED_R1
        sub r1, r1, r0
        load r0, sp, SAVED_R2
        gosub multiply
        add r1, r4, r0
        move r0, r5
        get r4, screen_width
.row:   load r5, sp, SAVED_R5
        loadi scratch, .back
        call r5
.back:  .returns
        add r0, r0, r4
        load r5, sp, SAVED_R2
        add r1, r1, r5
        count_down r3, .row
        return

copy_image_row:
        enter
        if_lti r2, 4, .narrow
        loadi r3, 4
        add r5, r0, r2
        sub r5, r5, r3                  ; The last word, which may overlap the one before it
        add r2, r1, r2
        load r4, r2, -4
        store r4, r5, 0
.word:  load r4, r1, 0
        store r4, r0, 0
        add r0, r0, r3
        add r1, r1, r3
        if_lt r0, r5, .word
        return
.narrow:
        gosub copy_bytes
        return

copy_sprite_row:
        enter
.pixel: load_byte r3, r1, 0
        if_eqi r3, TRANSPARENT, .next
        store_byte r3, r0, 0
.next:  addi r0, r0, 1
        addi r1, r1, 1
        count_down r2, .pixel
        return

images_end:
