; Title: Mandelbrot
; About: Dive into the Mandelbrot set, eight pixels at a time. The vector unit takes you 65,536 times closer.
; Controls: Click or {a} zooms in, right click or {b} out, arrows pan, {start} changes colours.
; Touch buttons: arrows {a} {b} {start} right-click
;
; Drawing a picture takes many frames. It is written as one long job that calls `spend` as it goes, which ends the
; frame when its steps run out and notes what the user wants. The job then gives up, and starts again on the new view.

.include "text"
.radix 10

WIDTH = 400
HEIGHT = 224                            ; of the picture; the status bar is below it
BAR_HEIGHT = 16
BAR_COLOUR = 0b000_000_01
EDGE_COLOUR = 0b010_010_10
KEY_COLOUR = 0b111_110_01
LABEL_COLOUR = 0b110_110_11
ZOOM_COLOUR = 0b011_111_11

FRAME_STEPS = 190_000                   ; of the 200,000 in a frame. The rest covers errors in the estimates
.alias steps_used, r7                   ; in this frame, throughout the program

; Comes before work of about this many steps, and waits for the next frame if this one has no room for them.
.macro spend steps
        addc steps_used, steps_used, steps
        jump_ltc steps_used, FRAME_STEPS, .room
        call end_frame
        loadc steps_used, steps
.room:
.endm

.macro jump_if_interrupted target
        loads fl, wanted
        cjmp target
.endm

        call3 open_screen, picture, WIDTH, HEIGHT + BAR_HEIGHT
        call draw_bar
        call mix_colours
        call go_home
explore:
        call render
.rest:  jump_if_interrupted .obey
        call end_frame
        jmp .rest
.obey:  call obey
        jmp explore

wanted:    .word 0                      ; the buttons that are still to be obeyed
pointer_x: .word 0                      ; where the last click was
pointer_y: .word 0

end_frame:
        call next_frame
        clrs steps_used
        loads s0, pressed
        jump_none s0, MOUSE_LEFT | MOUSE_RIGHT, .arrows
        loads s1, CARD_X
        stores s1, pointer_x
        loads s1, CARD_Y
        stores s1, pointer_y
.arrows:
        loads s1, CARD_FRAME
        jump_any s1, 1, .note           ; held arrows repeat in every other frame
        loads s1, held
        andc s1, s1, PAD_ARROWS
        or s0, s0, s1
.note:  loads s1, wanted
        or s0, s0, s1
        stores s0, wanted
        return

.macro on buttons, routine
        jump_none r0, buttons, .skip
        moves r0, s0
        call routine
.skip:
.endm

obey:   enter 1
        loads r0, wanted
        storec 0, wanted
        on PAD_A | PAD_B, point_at_centre
        on MOUSE_LEFT | PAD_A, zoom_in
        on MOUSE_RIGHT | PAD_B, zoom_out
        on PAD_SELECT | MOUSE_MIDDLE, go_home
        on PAD_ARROWS, pan
        on PAD_START, change_colours
        leave 1

point_at_centre:
        storec WIDTH / 2, pointer_x
        storec HEIGHT / 2, pointer_y
        return

BAR_TEXT_Y = HEIGHT + 5
ZOOM_X = WIDTH - 4 - 6 * FONT_WIDTH     ; room for "65536x"

draw_bar:
        spend 60_000
        call5 fill_rectangle, 0, HEIGHT, WIDTH, BAR_HEIGHT, BAR_COLOUR
        loadc s0, 4
        loadc s1, BAR_TEXT_Y
        write KEY_COLOUR, "Click "
        write LABEL_COLOUR, "zoom in  "
        write KEY_COLOUR, "Right click "
        write LABEL_COLOUR, "out  "
        write KEY_COLOUR, "Arrows "
        write LABEL_COLOUR, "pan  "
        write KEY_COLOUR, "Enter "
        write LABEL_COLOUR, "colours"
        return

draw_zoom:
        spend 7000
        call5 fill_rectangle, ZOOM_X, BAR_TEXT_Y, WIDTH - ZOOM_X, FONT_HEIGHT, BAR_COLOUR
        loadc s3, HOME_PIXEL
        loads s0, pixel_size
        divs s3, s3, s0
        call3 draw_number, ZOOM_X, BAR_TEXT_Y, ZOOM_COLOUR
        write ZOOM_COLOUR, "x"
        return

; Lights the first s0 pixels of the bar's top edge.
draw_progress:
        push s0
        call5 fill_rectangle, 0, HEIGHT, WIDTH, 1, EDGE_COLOUR
        pop s2
        loadc s3, 1
        loadc s4, KEY_COLOUR
        call2 fill_rectangle, 0, HEIGHT
        return

.include "mandelbrot/iterate.asm"
.include "mandelbrot/render.asm"
.include "mandelbrot/view.asm"
.include "mandelbrot/colours.asm"

; Large buffers come last, where they take no room in the ROM.
.align 4096
picture:  .space WIDTH * (HEIGHT + BAR_HEIGHT)
enlarged: .space WIDTH * HEIGHT + 4
        .space MARGIN * COUNTS_ROW + 4 * MARGIN
counts:   .space COUNTS_SIZE
        .space MARGIN * COUNTS_ROW + 4 * MARGIN
