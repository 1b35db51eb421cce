; Drawing on the card's framebuffer. Every routine takes x in r0 and y in r1, and clips to the screen. A colour goes in
; r4 and is RRRGGGBB. The picture appears at `next_frame`.
;
;           call2 open_screen, 400, 240
;           call5 fill_rectangle, 10, 10, 80, 40, 0y111_100_00
;           gosub next_frame

        .include "card"
        jump screen_end

SCREEN_MOST_WIDTH = 800
SCREEN_MOST_HEIGHT = 480
SCREEN_ROWS = STACK_TOP                 ; The address of each row, to save multiplying
SCREEN = SCREEN_ROWS + 4 * SCREEN_MOST_HEIGHT

screen_width:   .word 0
screen_height:  .word 0

; The address of a pixel that is on the screen. The destination must not be x.
.macro pixel_address destination, x, y
        add destination, y, y
        add destination, destination, destination
        addi destination, destination, SCREEN_ROWS
        load destination, destination, 0
        add destination, destination, x
.endm

; Shows a framebuffer r0 wide and r1 high, of up to 800x480. A width of 0 brings the console back.
open_screen:
        enter
        put r0, screen_width
        put r1, screen_height
        put r0, CARD_WIDTH
        put r1, CARD_HEIGHT
        loadi r2, SCREEN
        put r2, CARD_ADDRESS
        loadi r3, SCREEN_ROWS
.row:   store r2, r3, 0
        add r2, r2, r0
        addi r3, r3, 4
        count_down r1, .row
        return

; Fills the screen with the colour r4.
clear_screen:
        enter
        call4 fill_rectangle, 0, 0, SCREEN_MOST_WIDTH, SCREEN_MOST_HEIGHT
        return

; Sets the pixel at r0, r1 to the colour r4.
plot:   enter
        loadi r2, 1
        loadi r3, 1
        gosub fill_rectangle
        return

; Cuts a span down to the part between 0 and a variable, and returns from the routine if none is left. It changes r5.
.macro clip_span start, length, limit
        add length, length, start
        get r5, limit
        if_lt length, r5, .end_fits
        move length, r5
.end_fits:
        if_gti start, -1, .start_fits
        loadi start, 0
.start_fits:
        sub length, length, start
        if_lti length, 1, leave
.endm

; Fills a rectangle r2 wide and r3 high, with its top left at r0, r1, in the colour r4.
;
; A row is filled by jumping into a long run of stores, as far from its end as the row is wide: each store is four
; bytes of code and sets four pixels. One more store, which overlaps the others, covers any odd pixels.
fill_rectangle:
        enter
        clip_span r0, r2, screen_width
        clip_span r1, r3, screen_height
        pixel_address r5, r0, r1
        get r1, screen_width
        if_lti r2, 4, .narrow
        .rept 4, byte                   ; Four copies of the colour make a word.
            store r4, sp, byte - 8
        .endr
        load r4, sp, -8
        andi r0, r2, ~3
        negate r0
        addi r0, r0, .run_end
        call r0
        .rept SCREEN_MOST_WIDTH / 4, word
            store r4, r5, SCREEN_MOST_WIDTH - 4 - 4 * word
        .endr
.run_end:
        add scratch, r5, r2
        store r4, scratch, -4
        add r5, r5, r1
        addi r3, r3, -1
        if_zero r3, leave
        call r0

.narrow:
        add r0, r5, r2
.pixel: addi r0, r0, -1
        store_byte r4, r0, 0
        if_gt r0, r5, .pixel
        add r5, r5, r1
        count_down r3, .narrow
        return

; Like `fill_rectangle` at r0, r1 in the colour r4, but for three pixels at each corner. The width r2 and the height r3
; are both at least 4.
fill_rounded:
        enter
        addi r1, r1, 2
        addi r3, r3, -4
        gosub fill_rectangle
        move r5, r3                     ; The distance from the top edge so far to the row below the bottom edge
        loadi r3, 1
        .rept 2
            addi r0, r0, 1
            addi r2, r2, -2
            add r1, r1, r5
            gosub fill_rectangle
            sub r1, r1, r5
            sub r1, r1, r3
            gosub fill_rectangle
            addi r5, r5, 2
        .endr
        return

; Draws a line from r0, r1 to r2, r3 in the colour r4, by Bresenham's method.
draw_line:
        enter
        sub r0, r2, r0
        gosub .measure
        put r0, .width
        put r1, .step_x
        move r5, r0
        load r1, sp, SAVED_R1
        sub r0, r3, r1
        gosub .measure
        put r0, .height
        put r1, .step_y
        sub r5, r5, r0                  ; The error: how far the next diagonal pixel is from the true line
        load r0, sp, SAVED_R0
        load r1, sp, SAVED_R1
.pixel: gosub plot
        load r2, sp, SAVED_R2
        load r3, sp, SAVED_R3
        if_ne r0, r2, .across
        if_eq r1, r3, leave
.across:
        add r2, r5, r5
        get r3, .height
        negate r3
        if_lt r2, r3, .down
        add r5, r5, r3
        get r3, .step_x
        add r0, r0, r3
.down:  get r3, .width
        if_gt r2, r3, .pixel
        add r5, r5, r3
        get r3, .step_y
        add r1, r1, r3
        jump .pixel
.measure:                               ; Splits the distance r0 into its size, r0, and its direction, r1.
        enter
        loadi r1, 1
        if_gei r0, 0, .measured
        negate r0
        negate r1
.measured:
        store r1, sp, SAVED_R1
        return_with r0
.width:  .word 0
.height: .word 0
.step_x: .word 0
.step_y: .word 0

screen_end:
