        .include "expect.asm"

; Tries a condition's two forms on a pair of values.
.macro expect_jump with_register, with_constant, left, right, taken
        loadi r0, left
        loadi r1, right
        loadi r2, 1
        with_register r0, r1, .first
        loadi r2, 0
.first: expect r2, taken
        loadi r2, 1
        with_constant r0, right, .second
        loadi r2, 0
.second:
        expect r2, taken
.endm

        .rept 3, index
            expect_jump if_eq, if_eqi, index - 1, 0, index == 1
            expect_jump if_ne, if_nei, index - 1, 0, index != 1
            expect_jump if_lt, if_lti, index - 1, 0, index < 1
            expect_jump if_le, if_lei, index - 1, 0, index <= 1
            expect_jump if_gt, if_gti, index - 1, 0, index > 1
            expect_jump if_ge, if_gei, index - 1, 0, index >= 1
        .endr

        loadi32 r0, 0xFFFFFFFF
        addi r1, r0, 1
        expect r1, 0
        andi r1, r0, 0x3FFFFF
        negate r1
        expect r1, -0x3FFFFF
        muli r1, r0, 1
        expect r1, -1
        muli r1, r1, 0x7FFFFF
        expect r1, -0x7FFFFF

        loadi r0, 5
        puti -2, variable
        increase variable, 8
        if_any variable, 1, wrong
        if_any variable, 3, bytes
wrong:  expect sp, 0
bytes:  expect r0, 5
        get r1, variable
        expect r1, 6
        loadi r1, variable
        loadi r0, 0x1234AB
        store_byte r0, r1, 1
        get r2, variable
        expect r2, 0xAB06
        load_byte r2, r1, 1
        expect r2, 0xAB

        push r0
        push r2
        pop r0
        pop r2
        expect r0, 0xAB
        expect r2, 0x1234AB

        loadi r5, 6
        call5 triangle, 100, 2, 3, 4, 5
        expect r0, 5050
        expect r1, 2
        expect r2, 3
        expect r3, 4
        expect r4, 5
        expect r5, 6
        finish

; Recurses, and spoils every register on the way.
triangle:
        enter
        if_zero r0, leave
        move r5, r0
        call5 spoil, 0, 0, 0, 0, 0
        addi r0, r5, -1
        gosub triangle
        add r0, r0, r5
        return_with r0
spoil:  enter
        return

variable: .word 0
