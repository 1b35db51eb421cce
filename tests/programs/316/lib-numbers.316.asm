; The library "numbers": every pair of 4-bit numbers against the assembler's arithmetic, then wide edge values.
        .radix 10
        .include "numbers"
        .include "arrays"
        .include "expect.asm"

        .data
left:   .space 4
right:  .space 4
result: .space 16
wanted: .space 5
        .text

; Compares R and the result with an expression of `first` and `second`, of which bit 4 is R.
.macro expect_table expression
        STR result + 4
        .data
        .align 2048
.table:
    .rept 256, pair
        .set first, pair & 15
        .set second, pair >> 4
        .number 8, expression & 31
    .endr
        .text
        load_item wanted, .table, left, 8, 5
        equal result, wanted, 5
        expect 1
        copy result, left, 4
.endm

pairs:  landing
        copy result, left, 4
        add result, right, 4
        expect_table first + second
        subtract result, right, 4
        expect_table first - second
        nudge result, right, 4
        expect_table second & 1 ? first - 1 : first + 1
        less left, right, 4
        expect_table (first < second) << 4 | first
        equal left, right, 4
        expect_table (first == second) << 4 | first
        less_than left, 10, 4
        expect_table (first < 10) << 4 | first
        equal_to left, 0xA5, 8
        expect_table (first == 5 && second == 10) << 4 | first
        increment left, 8
        jump_if_0 pairs

        set result, -1, 16
        increment result, 16
        expect 1
        expect_number result, 0, 16
        decrement result, 16
        expect 1
        add result, result, 16
        expect 1
        expect_number result, 0xFFFE, 16
        decrement result, 4
        expect 0
        expect_number result, 13, 4
        less_than left, 0, 4
        expect 0
        finish
