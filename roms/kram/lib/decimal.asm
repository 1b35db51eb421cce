; Prints unsigned 16-bit words in decimal. Both routines change A, B, X and Y.

.include "call"
.include "system"
.include "word"

        JMP end_of_decimal

DECIMAL_DIGITS = 5

        within_page DECIMAL_DIGITS + 1
decimal_text:
        .space DECIMAL_DIGITS + 1

routine print_word                      ; Prints A:B in decimal.
        call format_word
        point_at decimal_text
        MOV $Y $B
        system_call SYSTEM_PRINT_STRING
        return

routine print_word_padded               ; Prints A:B in decimal, at the right of five columns.
        MOV $X ' '
        .rept DECIMAL_DIGITS - 1, index
        POKE $X decimal_text + index
        .endr
        call format_word
        print_string decimal_text
        return

; Writes A:B at the right of decimal_text. B = the low byte of the first digit's address.
routine format_word
        store_word .rest
        MOV $Y lo(decimal_text + DECIMAL_DIGITS)
.next_digit:
        PEEK $A .rest
        DIV $A 10
        POKE $A .rest
        ; Each unit left in the high byte is 256: 25 tens and 6 ones. Taken apart so, no sum passes 255.
        MOV $X $B
        PEEK $A .rest + 1
        DIV $A 10
        MOV $FLG $A                     ; The tens so far. FLG is free until the next CMP.
        MUL $X 25
        ADD $A $FLG
        MOV $FLG $A
        MUL $X 6
        ADD $A $B
        DIV $A 10
        ADD $A $FLG
        POKE $A .rest + 1

        SUB $Y 1
        MOV $Y $A
        MOV $X hi(decimal_text)
        ADD $B '0'
        POKE $A
        load_word .rest
        OR $A $B
        CMP $A 0
        BNE .next_digit
        MOV $B $Y
        return

.rest:  .word 0

end_of_decimal:
