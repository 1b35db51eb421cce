; The libraries "bits", "jumps" and "calls".
        .radix 10
        .include "calls"
        .include "expect.asm"

        .data
truth:  .bits 01
spare:  .bits 0
inner_toggle: .bits 0
three:  .number 2, 3
        .align 8
table:  .bits 0001_0010
        .text

; R is 0 after a jump that is taken, and otherwise 1.
.macro expect_jump taken, value, instruction
        LDR truth + value
        instruction .taken
        expect !taken
        jump .done
.taken: landing
        expect !taken
.done:  landing
.endm

.macro expect_jump_on taken, value, instruction
        instruction truth + value, .taken
        expect !taken
        jump .done
.taken: landing
        expect !taken
.done:  landing
.endm

    .rept 4, pair
.left = pair & 1
.right = pair >> 1
        LDR truth + .left
        and_bit truth + .right
        expect .left & .right
        LDR truth + .left
        or_bit truth + .right
        expect .left | .right
        LDR truth + .left
        xor_bit truth + .right
        expect .left ^ .right
    .endr

    .rept 2, value
        flip spare
        expect !value
        LDR truth + value
        landing
        expect value
        expect_jump !value, value, jump_if_0
        expect_jump value, value, jump_if_1
        expect_jump_on value, value, jump_if
        expect_jump_on !value, value, jump_unless
    .endr

operands:
        patch_each .first, 2, 6, 0, three, 2
.first: LDR table
        expect 1
        LDR table
        expect 1
        patch .shifted, 1, three, 2
.shifted: LDR table
        expect 1
        set_operand .whole, 0, 0xFFFF, 16
.whole: NOP
        expect_number (.whole).16 - 16, 0xFFFF, 16

    .rept 3, round                      ; Three callers, and both ways out of `outer`.
        call outer
        expect 0
        expect_number spare, !(round & 1), 1
        expect_number inner_toggle, round < 2, 1
    .endr
        finish

outer:  routine
        flip spare
        jump_if_1 .nested
        return
.nested: landing
        call inner
        return

inner:  routine
        flip inner_toggle
        return
