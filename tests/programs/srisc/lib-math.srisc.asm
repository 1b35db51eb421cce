        .include "expect.asm"

.macro expect_division routine, left, right, quotient, remainder
        expect_result routine, left, right, quotient
        expect r1, remainder
.endm

        expect_result multiply, 1234, 5678, 7006652
        expect_result multiply, 7, 0, 0
        expect_result multiply, -7, 6, -42
        expect_result multiply, -7, -6, 42
        expect_result multiply, 0x10001, 0x10001, 0x20001
        expect_result multiply, 3, 0x80000000, 0x80000000

        expect_division divide_unsigned, 100, 7, 14, 2
        expect_division divide_unsigned, 0xFFFFFFFF, 1, 0xFFFFFFFF, 0
        expect_division divide_unsigned, 0xFFFFFFFF, 0x80000001, 1, 0x7FFFFFFE
        expect_division divide_unsigned, 0xFFFFFFFE, 0xFFFFFFFF, 0, 0xFFFFFFFE
        expect_division divide_unsigned, 9, 0, 0xFFFFFFFF, 9
        expect_division divide, -100, 7, -14, -2
        expect_division divide, 100, -7, -14, 2
        expect_division divide, -100, -7, 14, -2
        expect_division divide, 0, 7, 0, 0
        expect_division divide, 0x80000000, -1, 0x80000000, 0
        expect_division divide, 0x80000000, 10, -214748364, -8

        expect_result absolute, -5, 0, 5
        expect_result absolute, 5, 0, 5
        expect_result absolute, 0x80000000, 0, 0x80000000

        .rept 35, index
            .set count, index == 0 ? 0 : index - 1
            expect_result shift_left, 0x123456F, index - 1, 0x123456F << count & 0xFFFFFFFF
            expect_result shift_right, 0x89ABCDEF, index - 1, 0x89ABCDEF >> count
            expect_result shift_right_signed, -0x76543211, index - 1, -0x76543211 >> count
            expect_result shift_right_signed, 0x76543211, index - 1, 0x76543211 >> count
        .endr
        finish
