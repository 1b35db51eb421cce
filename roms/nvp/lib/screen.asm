; Drawing on the card's framebuffer. Colours are RRRGGGBB. Positions are signed, and what is off the screen is left out.

.include "bytes"
.include "card"
.include "signed"
.radix 10

        jmp screen_end

; Shows the framebuffer at s0, s1 wide and s2 high. It comes before any drawing; the memory is yours to reserve.
open_screen:
        stores s0, CARD_ADDRESS
        stores s1, CARD_WIDTH
        stores s2, CARD_HEIGHT
        return

clear_screen:                           ; Fills the screen with the colour s0.
        moves s0, s1
        loads s0, CARD_WIDTH
        loads s2, CARD_HEIGHT
        muls s2, s2, s0
        loads s0, CARD_ADDRESS
        jmp fill_bytes

.macro pixel_address result, x, y       ; result = the address of the pixel at x, y, which must be on the screen
        loads scratch, CARD_WIDTH
        muls scratch, scratch, y
        adds result, scratch, x
        loads scratch, CARD_ADDRESS
        adds result, result, scratch
.endm

; Sets the pixel at s0, s1 to the colour s2.
; Unsigned, a negative position is a huge one, so one comparison checks both edges.
draw_pixel:
        loads s3, CARD_WIDTH
        jump_ge s0, s3, .done
        loads s3, CARD_HEIGHT
        jump_ge s1, s3, .done
        pixel_address s0, s0, s1
        store_byte s2, s0
.done:  return

; Cuts a span down to its part between 0 and the word at `limit`, or jumps to `empty`.
.macro clip_span start, length, limit, empty
        jump_negative length, empty
        jump_ltc start, SIGN_BIT, .check_end
        adds length, length, start
        jump_negative length, empty
        clrs start
.check_end:
        loads s5, limit
        jump_gt start, s5, empty
        subs s5, s5, start
        jump_lt length, s5, .clipped
        moves s5, length
.clipped:
        jump_zero length, empty
.endm

; Fills a rectangle s2 wide and s3 high, with its top left at s0, s1, in the colour s4.
fill_rectangle:
        enter 4
        clip_span s0, s2, CARD_WIDTH, .done
        clip_span s1, s3, CARD_HEIGHT, .done
        pixel_address r0, s0, s1
        moves s4, r1
        moves s2, r2
        moves s3, r3
.row:   moves r0, s0
        moves r1, s1
        moves r2, s2
        call fill_bytes
        loads s0, CARD_WIDTH
        adds r0, r0, s0
        repeat r3, .row
.done:  leave 4

screen_end:
