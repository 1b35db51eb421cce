.include "expect.asm"
.include "logic"
.radix 10

; The result in a third register, and then in each operand.
.macro try operation, left, right, result
        loadc r0, left
        loadc r1, right
        operation r2, r0, r1
        expect r2, result
        operation r0, r0, r1
        expect r0, result
        loadc r0, left
        operation r1, r0, r1
        expect r1, result
.endm

.macro combine left, right
        try and, left, right, left & right
        try or, left, right, left | right
        try xor, left, right, left ^ right
        not r1, r0
        expect r1, left ^ 0xFFFFFFFF
        andc r1, r0, right
        expect r1, left & right
        expect_jump_constant (left & right) != 0, jump_any, left, right
        expect_jump_constant (left & right) == 0, jump_none, left, right
.endm

        combine 0, 0
        combine 0xFFFFFFFF, 0xFFFFFFFF
        combine 0xFF00F0AA, 0xF0F0FF55
        combine 0x80000000, 0x7FFFFFFF

PATTERN = 0x87654321
.rept 32, places
        loadc r0, PATTERN
        shlc r1, r0, places
        expect r1, PATTERN << places & 0xFFFFFFFF
        call2 shift_left, PATTERN, places
        expect s0, PATTERN << places & 0xFFFFFFFF
        shrc r1, r0, places
        expect r1, PATTERN >> places
        call2 shift_right, PATTERN, places
        expect s0, PATTERN >> places
.endr
        call2 shift_left, PATTERN, 32
        expect s0, 0
        call2 shift_right, PATTERN, -1
        expect s0, 0
        finish
