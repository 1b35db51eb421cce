; Title: Primes
; About: Lists the primes below 2,500, with 8-bit registers. Each hundred has a colour, so you can see them thin out.
; Controls: None. It halts when the table is done.

.include "decimal"
.include "divide"
.include "print"

LIMIT = 2500
COLUMNS = 16
COLOURS = 6                             ; The console's bright colours, from red to cyan.

.macro increment_word address
        load_word address
        call add_one
        store_word address
.endm

        print "\e[97m  The primes below "
        set_word LIMIT
        call print_word
        print "\n\n"

next_candidate:
        call is_prime
        BNE .advance
        call print_prime
.advance:
        increment_word candidate
        CMP $A hi(LIMIT)
        BNE next_candidate
        CMP $B lo(LIMIT)
        BNE next_candidate

        print "\n\n\e[97m  There are "
        load_word count
        call print_word
        print ".\e[m\n"
        halt

; Sets the E flag if the candidate is a prime. Factors come in pairs, so the search can end once the quotient is less
; than the divisor.
routine is_prime
        set_word 2
.try:   store_word operand
        load_word candidate
        call divide_word
        call word_is_less
        return_if_equal
        load_word remainder
        OR $A $B
        CMP $A 0
        BEQ .composite
        load_word operand
        call add_one
        MOV $Y $A
        OR $B 1                         ; After 2, only odd divisors are worth trying.
        MOV $B $A
        MOV $A $Y
        JMP .try
.composite:
        MOV $FLG 0
        return

routine print_prime
        set_word 100
        store_word operand
        load_word candidate
        call divide_word
        DIV $B COLOURS
        ADD $B '1'
        POKE $A .colour_digit
        print_string .colour
        load_word candidate
        call print_word_padded
        increment_word count
        DIV $B COLUMNS
        CMP $B 0
        return_unless_equal
        print "\n"
        return

.colour:       .byte "\e[9"
.colour_digit: .string "1m "

        .assert 256 % COLUMNS == 0, "only the count's low byte decides where a row ends"

; A:B = A:B + 1. Unlike add_word, it leaves the operand free.
routine add_one
        MOV $X $A
        ADD $B 1
        MOV $B $A
        MOV $A $X
        CMP $B 0
        return_unless_equal
        ADD $X 1
        return

candidate: .word 2
count:     .word 0
