; Text on the framebuffer, in cells of 6x8 pixels. Only the ink is drawn, so clear the place before writing over it.
; Each routine moves s0 on and keeps s1 and s2, so that calls can follow one another.

.include "font"
.include "format"
.include "screen"
.radix 10

.macro write colour, text               ; Draws the text in quotes that stands beside it at s0, s1. s0 = the next x.
        loadc s2, colour
        loadc s3, .text
        call draw_text
        jmp .after
.text:  .string text
.after:
.endm

        jmp text_end

; Draws the character s3 at s0, s1 in the colour s2. s0 = the next x. Anything but printable ASCII is drawn as '?'.
draw_character:
        enter 6
        moves s0, r0
        moves s1, r1
        moves s2, r2
        subc r3, s3, ' '
        jump_ltc r3, FONT_GLYPHS, .known
        loadc r3, '?' - ' '
.known: mulc r3, r3, FONT_HEIGHT
        addc r3, r3, font
.row:   load_byte r4, r3                ; r4: the row's remaining bits, lowest at the right
        addc r5, r0, FONT_WIDTH - 1
        jump_zero r4, .next_row
.pixel: subc r5, r5, 1
        jump_none r4, 1, .next_pixel
        moves r5, s0
        moves r1, s1
        moves r2, s2
        call draw_pixel
.next_pixel:
        shrc r4, r4, 1
        jump_nonzero r4, .pixel
.next_row:
        addc r1, r1, 1
        addc r3, r3, 1
        subc s0, r3, font
        modc s0, s0, FONT_HEIGHT
        jump_nonzero s0, .row
        addc s0, r0, FONT_WIDTH
        subc s1, r1, FONT_HEIGHT
        moves r2, s2
        leave 6

; Draws the signed number s3 at s0, s1 in the colour s2. s0 = the next x.
draw_number:
        push s0
        push s1
        push s2
        moves s3, s0
        call format_signed
        moves s0, s3
        pop s2
        pop s1
        pop s0
        ; and on into draw_text

; Draws the string at s3 with its top left at s0, s1, in the colour s2. s0 = the next x.
draw_text:
        enter 1
        moves s3, r0
.next:  load_byte s3, r0
        jump_zero s3, .done
        call draw_character
        addc r0, r0, 1
        jmp .next
.done:  leave 1

text_end:
