; Title: Guess
; About: Find the secret number from 1 to 100 in seven tries. A bar shows where it can still be hiding.
; Controls: Type a number and press Enter. Backspace corrects.

LINE_SIZE = 3

.include "compare"
.include "input"

LARGEST = 100
TRIES = 7                               ; Just enough, for a player who always halves the range.
NUMBERS_PER_CELL = 4

; The program needs no stack, so half of SP serves as a register that no library changes.
.alias guess, $SPA

new_game:
        print "\ec\n \e[30;103m GUESS \e[m Find my number in 7 tries.\n Type a guess and press Enter.\n\n"
        store lowest, 1
        store highest, LARGEST
        store try, 1

next_try:
        print "\e[m "
        print_byte_at try
        call draw_range
ask:    print "\e[m\e[30G\e[K"
        print_byte_at lowest
        print " to "
        print_byte_at highest
        print "? \e[97m"
        call read_line
        call parse_byte
        BNE ask
        MOV guess $A

        ; A number outside the range costs no try. One below it wraps round, so a single comparison does for both ends.
        PEEK $B lowest
        SUB guess $B
        MOV $X $A
        PEEK $A highest
        SUB $A $B
        jump_if_greater $X, $A, ask

        PEEK $A try
        CMP $A 1
        BNE judge
.choose:                                ; Only now has waiting for keys stirred the generator.
        PEEK $A CARD_RANDOM
        DIV $A LARGEST
        CMP $A 256 / LARGEST            ; The last, partial hundred would favour small numbers.
        BEQ .choose
        ADD $B 1
        POKE $A secret

judge:  print "\e[45G"
        PEEK $A secret
        CMP $A guess
        BEQ won
        jump_if_at_least guess, $A, too_high
        print "\e[96mhigher\n"
        ADD guess 1
        POKE $A lowest
        JMP missed

too_high:
        print "\e[95mlower\n"
        SUB guess 1
        POKE $A highest

missed: increment try
        CMP $A TRIES + 1
        BNE next_try
        print "\n \e[91mOut of tries. It was "
        print_byte_at secret
        JMP game_over

won:    increment wins
        print "\e[92mright!\n\n You got it in "
        print_byte_at try

game_over:
        print ".\e[m Games won: "
        print_byte_at wins
        print ".\n Play again? (Y/n) "
.answer:
        call read_key
        CMP $A '\n'
        BEQ new_game
        OR $A 'a' - 'A'                 ; To lower case.
        CMP $A 'y'
        BEQ new_game
        CMP $A 'n'
        BNE .answer
        print "n\n"
        halt

; A = the bar's cell for the number at the address, counting from 1.
.macro find_cell address
        PEEK $A address
        ADD $A NUMBERS_PER_CELL - 1
        DIV $A NUMBERS_PER_CELL
.endm

; Draws a bar for all the numbers, lit from the lowest that is still possible to the highest.
routine draw_range
        .alias cell, $SPB
        print " \e[90m"
        MOV cell 1
.next:  find_cell lowest
        CMP $A cell
        BNE .draw
        print "\e[92m"
.draw:  print "■"
        find_cell highest
        CMP $A cell
        BNE .drawn
        print "\e[90m"
.drawn: CMP cell LARGEST / NUMBERS_PER_CELL
        ADD cell 1
        MOV cell $A
        BNE .next
        return

secret:  .byte 0
lowest:  .byte 0
highest: .byte 0
try:     .byte 0
wins:    .byte 0
