; Title: Guess
; About: Find the secret number from 1 to 100 in seven tries. A bar shows where it can still be hiding.
; Controls: Type a number and press Enter. Backspace corrects.
; Touch controls: Tap to open the keyboard, and type a number.
; Touch buttons: typing

LINE_SIZE = 3
LARGEST = 100
TRIES = 7                               ; Just enough, for a player who always halves the range.
NUMBERS_PER_CELL = 4
BEST_SLOT = 0                           ; The slot of saved data that holds the best result.

; The card keeps the larger number, so the digit of the fewest tries is saved XORed with this. That turns the order
; of the digits round, and makes an empty slot show as a question mark.
BEST_MASK = '?'

; The program needs no stack, so the halves of SP serve as registers that no library changes.
.alias guess, $SPA
.alias cell, $SPB

        JMP start

; The effects lie in the first page, so that a register can hold the address of each.
higher_sound: .tune "triangle c5/16 g"
lower_sound:  .tune "triangle g5/16 c"
won_sound:    .tune "duty=25 c5/16 e g c6/4"
lost_sound:   .tune "saw e4/8 eb slide=-8 d/4"

; Memory is short, so the texts are kept apart from the code, which need not jump over them. A digit that changes is
; written straight into its text.
secret:       .byte 0
lowest:       .byte 0
highest:      .byte 0
wins:         .byte 0
range_text:   .string "\e[m\e[30G\e[K"
to_text:      .string " to "
ask_text:     .string "? \e[97m"
lost_text:    .string "\n \e[91mOut of tries. It was "
wins_text:    .string ".\e[m Wins: "
again_text:   .byte ". Best: "
again_best:   .string "?\n Again? (Y/n) "
no_text:      .string "n\n"
title_text:   .byte "\ec\n \e[30;103m GUESS \e[m Find my number in 7 tries. Best: "
title_best:   .string "?\n Type it and press Enter.\n\n"
try_text:     .byte "\e[m "
try:          .string "1 "
cell_text:    .byte "\e[9"
cell_colour:  .string "0m■"
higher_text:  .string "\e[45G\e[96mhigher\n"
lower_text:   .string "\e[45G\e[95mlower\n"
won_text:     .byte "\e[45G\e[92mright!\n\n Got it in "
won_tries:    .string "0"

start:
.include "input"
.include "game"

; Prints something more from the first page, while X is still 0 from the last time.
.macro print_more kind, address
        .assert address < 256, "this must start in the first page"
        MOV $Y address
        system_call kind
.endm

.macro write_best address
        load_number $A, BEST_SLOT
        XOR $A BEST_MASK
        POKE $A address
.endm

new_game:
        write_best title_best
        print_string title_text
        store lowest, 1
        store highest, LARGEST
        store try, '1'

; Draws a bar for all the numbers, lit from the lowest that is still possible to the highest.
next_try:
        print_string try_text
        MOV cell 0                      ; The number just before the cell's own.
.cell:  PEEK $B highest
        DIV cell $B
        MOV $X $A                       ; 0 if the cell starts no later than the highest.
        ADD cell NUMBERS_PER_CELL
        MOV cell $A
        PEEK $A lowest
        SUB $A 1
        DIV $A cell                     ; 0 if it ends no earlier than the lowest.
        OR $A $X
        CMP $A 0
        MOV $A '2'                      ; Green
        BEQ .draw
        MOV $A '0'                      ; Grey
.draw:  POKE $A cell_colour
        print_string cell_text
        CMP cell LARGEST
        BNE .cell

ask:    print_string range_text
        print_more SYSTEM_PRINT_BYTE, lowest
        print_more SYSTEM_PRINT_STRING, to_text
        print_more SYSTEM_PRINT_BYTE, highest
        print_more SYSTEM_PRINT_STRING, ask_text
        call read_line
        call parse_byte
        BNE ask
        MOV guess $A

        ; A number outside the range costs no try. One below it wraps round, so a single division does for both ends.
        PEEK $B lowest
        SUB guess $B
        MOV $X $A
        PEEK $A highest
        SUB $A $B
        ADD $A 1
        DIV $X $A
        CMP $A 0
        BNE ask

        PEEK $A try
        CMP $A '1'
        BNE judge
.choose:                                ; Only now has waiting for keys stirred the generator.
        PEEK $A CARD_RANDOM
        DIV $A LARGEST
        CMP $A 256 / LARGEST            ; The last, partial hundred would favour small numbers.
        BEQ .choose
        ADD $B 1
        POKE $A secret

judge:  PEEK $A secret
        CMP $A guess
        BEQ won
        DIV guess $A
        CMP $A 0
        BNE too_high
        ADD guess 1
        POKE $A lowest
        point_at higher_text
        MOV $B higher_sound
        JMP missed

too_high:
        SUB guess 1
        POKE $A highest
        point_at lower_text
        MOV $B lower_sound

missed: system_call SYSTEM_PRINT_STRING
        increment try
        CMP $A '1' + TRIES
        BNE sound
        print_string lost_text
        print_more SYSTEM_PRINT_BYTE, secret
        MOV $B lost_sound
        JMP sound

won:    increment wins
        PEEK $A try
        POKE $A won_tries
        XOR $A BEST_MASK
        save_best BEST_SLOT, $A
        print_string won_text
        MOV $B won_sound

sound:  play_effect $B
        DIV $B won_sound                ; The game goes on after the two hints, which lie below this.
        CMP $A 0
        BEQ next_try

        print_string wins_text
        print_more SYSTEM_PRINT_BYTE, wins
        write_best again_best
        print_more SYSTEM_PRINT_STRING, again_text
.answer:
        call read_key
        CMP $A '\n'
        BEQ new_game
        OR $A 'a' - 'A'                 ; To lower case.
        CMP $A 'y'
        BEQ new_game
        CMP $A 'n'
        BNE .answer
        print_string no_text
        halt
