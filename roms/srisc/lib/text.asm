; Text on the framebuffer. The routines take x, y, a string or a number, a scale from 1 up, and a colour.
; They set only the pixels of the letters, so fill the background first to replace old text.
;
;           write draw_centred, 200, 100, "GAME OVER", 2, 0xFF
;           call5 draw_number, 8, 8, 1234, 1, 0xFF

        .include "screen"
        .include "strings"
        .include "font"
        jump text_end

; Calls `draw_text` or `draw_centred` with a string that is written in place. It changes r0 to r4.
.macro write routine, x, y, text, scale, colour
        load_string r2, text
        loadi r3, scale
        loadi r4, colour
        call2 routine, x, y
.endm

; Draws the string at r2 with its top left at r0, r1, at scale r3 in the colour r4. A line end starts a new line.
draw_text:
        enter
        move r5, r2
.next:  load_byte r2, r5, 0
        if_zero r2, leave
        addi r5, r5, 1
        if_eqi r2, '\n', .line_end
        gosub draw_character
        muli r2, r3, FONT_ADVANCE
        add r0, r0, r2
        jump .next
.line_end:
        load r0, sp, SAVED_R0
        muli r2, r3, FONT_LINE
        add r1, r1, r2
        jump .next

; Draws the one-line string at r2 with the middle of its top at r0, r1, at scale r3 in the colour r4.
draw_centred:
        enter
        move r5, r0
        move r0, r2
        gosub string_length
        muli r0, r0, FONT_ADVANCE
        addi r0, r0, FONT_WIDTH - FONT_ADVANCE
        move r1, r3
        gosub multiply
        loadi r1, 1
        gosub shift_right_signed
        sub r0, r5, r0
        load r1, sp, SAVED_R1
        gosub draw_text
        return

.macro draw_formatted routine
        enter
        move r0, r2
        gosub format_number
        move r2, r0
        load r0, sp, SAVED_R0
        gosub routine
        return
.endm

; Draws the signed number r2 with its top left at r0, r1, at scale r3 in the colour r4.
draw_number:
        draw_formatted draw_text
; Draws the signed number r2 with the middle of its top at r0, r1, at scale r3 in the colour r4.
draw_number_centred:
        draw_formatted draw_centred

; Draws the character r2 at r0, r1, at scale r3 in the colour r4. One that the font lacks is left blank.
draw_character:
        enter
        if_lti r2, FONT_FIRST, leave
        if_gti r2, FONT_LAST, leave
        muli r5, r2, FONT_HEIGHT
        addi r5, r5, font - FONT_FIRST * FONT_HEIGHT
        if_nei r3, 1, .rectangles
        if_lti r0, 0, .rectangles
        if_lti r1, 0, .rectangles
        get r2, screen_width
        sub r2, r2, r0
        if_lti r2, FONT_WIDTH, .rectangles
        get r2, screen_height
        sub r2, r2, r1
        if_lti r2, FONT_HEIGHT, .rectangles
        gosub draw_small_character
        return
.rectangles:
        .rept FONT_HEIGHT, row
            load_byte r2, r5, row
            if_zero r2, .blank
            gosub draw_character_row
.blank:     add r1, r1, r3
        .endr
        return

; The quick way, for a character whose rows are at r5 and which needs neither scaling nor clipping.
draw_small_character:
        enter
        pixel_address r2, r0, r1
        get r1, screen_width
        loadi r3, FONT_HEIGHT
.row:   load r0, r5, 0
        .rept FONT_WIDTH, column
            andi scratch, r0, 1 << (FONT_WIDTH - 1 - column)
            if_zero scratch, .dark
            store_byte r4, r2, column
.dark:
        .endr
        add r2, r2, r1
        addi r5, r5, 1
        count_down r3, .row
        return

; Draws each run of set bits in r2 as one rectangle.
draw_character_row:
        enter
        move r5, r2                     ; The bits, which move left past the one that is tested
        loadi r2, 0                     ; The width of the run so far
.bit:   andi scratch, r5, 1 << (FONT_WIDTH - 1)
        add r5, r5, r5
        if_zero scratch, .gap
        add r2, r2, r3
        jump .bit
.gap:   if_zero r2, .skip
        gosub fill_rectangle
        add r0, r0, r2
        loadi r2, 0
.skip:  add r0, r0, r3
        andi r5, r5, (1 << FONT_WIDTH) - 1
        if_nonzero r5, .bit
        return

text_end:
