; The libraries "arrays" and "random".
        .radix 10
        .include "arrays"
        .include "random"
        .include "expect.asm"

        .data
index:  .space 3
item:   .space 3
steps_taken: .space 16
        .align 8
flags:  .bits 0000_0001
        .align 32
items:  .number 4, 8, 8, 8, 8, 8, 8, 8, 8      ; The top bit of each is padding, which must stay as it is.
        .text

    .rept 2, last
        set index, 7 * last, 3
        load_bit flags, index, 3
        expect last
        ANDR 0
        ORR !last
        store_bit flags, index, 3
        expect !last
        set item, 5 + last, 3
        store_item items, index, 3, item, 3
    .endr
        expect_number flags, 1, 8
        expect_number items, 0x8888888D + (6 << 28), 32
        load_item index, items, index, 3, 3
        expect_number index, 6, 3

period: landing
        increment steps_taken, 16
        stir_random
        equal_to random, 0x4D2B, 15
        jump_if_0 period
        expect_number steps_taken, 32767, 16
        finish
