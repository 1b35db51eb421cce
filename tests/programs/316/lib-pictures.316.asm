; The libraries "pictures" and "digits".
        .radix 10
        .include "digits"
        .include "expect.asm"

        .data
number: .space 12
which:  .bits 1
every_digit: .word 0xCDEF, 0x89AB, 0x4567, 0x0123
        .align 16
shapes: .bits 111_111 00
        .bits 100_011 00
        .data 0x3F00                    ; So that the pointer carries into its top bit.
block:  .fill 128 * 8, 1
        .text

.macro expect_count from, to, wrapped
        set number, from, 12
        increment_decimal number, 3
        expect wrapped
        equal_to number, to, 12
        expect 1
.endm

        expect_count 0x008, 0x009, 0
        expect_count 0x099, 0x100, 0
        expect_count 0x999, 0x000, 1

        move_pen 0, 2
        slowly
        draw block, 128, 8
        draw_item shapes, which, 1, 3, 2
        move_pen 126, 46                ; Over the right edge and the bottom.
        draw block, 4, 5
        move_pen 10, 12
        draw block, 1, 1
        move_pen 1, 20
        print_number every_digit, 16
        equal_to pen_x, 65, 7
        expect 1
        finish
