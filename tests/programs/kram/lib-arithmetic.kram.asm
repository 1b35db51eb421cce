; Prints the sum, difference, product, quotient and remainder of pairs of words, and whether the first is less.
.include "decimal"
.include "divide"
.include "multiply"

.macro load_next
        MOV $X hi(pairs)
        MOV $Y $SPB
        PEEK $B
        ADD $Y 1
        MOV $Y $A
        ADD $Y 1
        MOV $SPB $A
        MOV $A $B
        PEEK $B
.endm

.macro try operation
        load_word left
        call operation
        call show
.endm

        MOV $SPB lo(pairs)
next:   load_next
        store_word left
        load_next
        store_word operand
        try add_word
        try subtract_word
        try multiply_word
        try divide_word
        load_word remainder
        call show
        load_word left
        call word_is_less
        AND $FLG 1
        POKE $A left
        print_byte_at left
        print_string line_end
        CMP $SPB lo(end_of_pairs)
        BNE next
        halt

routine show
        call print_word
        print_string space
        return

left:     .word 0
space:    .string " "
line_end: .string "\n"

        within_page 72
pairs:
        .word 0, 0
        .word 0, 1
        .word 1, 0
        .word 255, 1
        .word 256, 1
        .word 255, 255
        .word 256, 255
        .word 255, 256
        .word 1000, 10
        .word 9999, 10000
        .word 12345, 123
        .word 32768, 2
        .word 32767, 32768
        .word 65535, 1
        .word 65535, 32769
        .word 65535, 65535
        .word 1, 65535
        .word 40000, 0
end_of_pairs:
