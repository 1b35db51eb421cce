; Characters, strings, bytes and words, and the macros for memory.
.include "decimal"
.include "print"

.macro show value
        set_word value
        call show_both_ways
.endm

        MOV $B 255
        MOV $A 'K'
        call print_character
        print ""
        print_string text
        MOV $A 0
        call print_byte
        MOV $A $B
        call print_byte
        print "\n"

        store number, 255
        increment number
        print_byte_at number
        decrement number
        print_byte_at number
        MOV $B 2
        look_up table, $B
        call print_byte
        print "\n"

        show 65535
        show 0
        show 9
        show 10
        show 255
        show 256
        show 2559
        show 2560
        show 10000
        show 7
        halt

routine show_both_ways
        store_word number
        call print_word
        print "|"
        load_word number
        call print_word_padded
        print "\n"
        return

text:   .string "RAM "
number: .word 0

        .org #2fe
        within_page 3
table:  .byte 10, 20, 30
        .assert table == #300, "the table must move to the next page"
