; The keyboard, by way of the card. These change A, B, X and Y.
;
; A line holds 16 ASCII characters, unless LINE_SIZE (up to 255) is defined first. Waiting stirs CARD_RANDOM.

.include "card"
.include "print"

.if !defined(LINE_SIZE)
LINE_SIZE = 16
.endif

        JMP end_of_input

        within_page LINE_SIZE + 1
line:   .space LINE_SIZE + 1

routine read_key                        ; Sleeps until a character is typed. A = that character.
.poll:  PEEK $A CARD_KEY
        CMP $A 0
        return_unless_equal
        PEEK $A CARD_RANDOM
        next_frame
        JMP .poll

; Reads and shows a line, with Backspace, until Enter. `line` = its text, ended by a 0, and A = its length. The cursor
; stays at its end.
routine read_line
        MOV $B 0                        ; The length so far: read_key and the printing routines leave B alone.
.next_key:
        call read_key
        MOV $X $A
        ADD $B lo(line)
        MOV $Y $A
        CMP $X '\n'
        BEQ .finish
        CMP $X '\b'
        BEQ .rub_out
        CMP $B LINE_SIZE
        BEQ .next_key
        SUB $X ' '                      ; Only the 95 codes from the space up can be shown.
        MOV $FLG $B
        DIV $A 95
        MOV $B $FLG
        CMP $A 0
        BNE .next_key
        ADD $B 1
        MOV $B $A
        MOV $A $X
        MOV $X hi(line)
        POKE $A
        call print_character
        JMP .next_key
.rub_out:
        CMP $B 0
        BEQ .next_key
        SUB $B 1
        MOV $B $A
        print "\b \b"
        JMP .next_key
.finish:
        MOV $X hi(line)
        MOV $A 0
        POKE $A
        MOV $A $B
        return

; If `line` is a number from 0 to 255, A = that and the E flag is set. If not, the flag is clear.
routine parse_byte
        store .value, 0
        point_at line
.next_digit:
        PEEK $A
        SUB $A '0'
        DIV $A 10                       ; A digit gives 0, and itself in B. The end of an empty line does not.
        CMP $A 0
        return_unless_equal
        MOV $X $B
        PEEK $A .value
        DIV $A 26                       ; Ten times 26 or more does not fit in a byte.
        CMP $A 0
        return_unless_equal
        MUL $B 10
        ADD $A $X
        POKE $A .value
        MOV $X $B
        DIV $A 10                       ; Nor do 256 to 259, which wrap round and so lose their tens.
        CMP $A $X
        return_unless_equal
        ADD $Y 1
        MOV $Y $A
        MOV $X hi(line)
        PEEK $A
        CMP $A 0
        BNE .next_digit
        PEEK $A .value
        return

.value: .byte 0

end_of_input:
