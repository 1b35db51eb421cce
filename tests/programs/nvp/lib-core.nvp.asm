.include "expect.asm"
.radix 10

.macro compare left, right
        expect_jump left == right, jump_eq, left, right
        expect_jump left != right, jump_ne, left, right
        expect_jump left < right, jump_lt, left, right
        expect_jump left <= right, jump_le, left, right
        expect_jump left > right, jump_gt, left, right
        expect_jump left >= right, jump_ge, left, right
        expect_jump_constant left == right, jump_eqc, left, right
        expect_jump_constant left != right, jump_nec, left, right
        expect_jump_constant left < right, jump_ltc, left, right
        expect_jump_constant left <= right, jump_lec, left, right
        expect_jump_constant left > right, jump_gtc, left, right
        expect_jump_constant left >= right, jump_gec, left, right
        expect_jump_single left == 0, jump_zero, left
        expect_jump_single left != 0, jump_nonzero, left
.endm

        compare 0, 0
        compare 0, 0xFFFFFFFF
        compare 0xFFFFFFFF, 0xFFFFFFFF
        compare 0x80000000, 0x7FFFFFFF

        loadc r0, 10
        addc r1, r0, -11
        expect r1, -1
        subc r1, r0, 3
        mulc r1, r1, 6
        expect r1, 42
        divc r2, r1, 5
        expect r2, 8
        modc r2, r1, 5
        expect r2, 2
        storec 0xCAFEF00D, cell
        expect_word cell, 0xCAFEF00D

        clrs r1
count:  addc r1, r1, 2
        repeat r0, count
        expect r1, 20

.macro number_registers
  .rept 8, number
        loadc s0, number
        push s0
        on_register pop, number
  .endr
.endm

        number_registers
        call5 digits, 1, 2, 3, 4, 5
        expect s0, 12345
.rept 8, number
        on_register push, number
        pop s0
        expect s0, number
.endr
        finish

cell:   .word 0

.macro append register
        mulc s0, s0, 10
        adds s0, s0, register
.endm

digits: enter 8
.rept 8, number
        on_register clrs, number
.endr
        append s1
        append s2
        append s3
        append s4
        leave 8
