; Sums and comparisons of unsigned 16-bit words. The left side is A:B, and the right side is the word `operand`, which
; stays as it is. Results are modulo 65,536.
;
;           set_word 300
;           store_word operand
;           load_word total
;           call add_word

.include "call"
.include "compare"
.include "word"

        JMP end_of_add

operand: .word 0

routine add_word                        ; A:B = A:B + operand
        PEEK $X operand
        ADD $A $X
        MOV $X $A
        PEEK $Y operand + 1
        ADD $B $Y
        MOV $Y $A
        jump_if_at_least $Y, $B, .done  ; A sum that has wrapped round is less than either part.
        ADD $X 1
        MOV $X $A
.done:  MOV $A $X
        MOV $B $Y
        return

routine subtract_word                   ; A:B = A:B - operand
        PEEK $X operand
        SUB $A $X
        MOV $X $A
        PEEK $Y operand + 1
        SUB $B $Y
        MOV $Y $A
        jump_if_at_most $Y, $B, .done   ; A difference that has wrapped round has grown.
        SUB $X 1
        MOV $X $A
.done:  MOV $A $X
        MOV $B $Y
        return

routine word_is_less                    ; Sets the E flag if A:B < operand, and clears it if not. It changes A and B.
        PEEK $X operand
        CMP $A $X
        BNE .decide
        MOV $A $B                       ; The high bytes are equal, so the low ones decide.
        PEEK $X operand + 1
.decide:
        jump_if_at_least $A, $X, .no
        MOV $FLG 1
        return
.no:    MOV $FLG 0
        return

end_of_add:
