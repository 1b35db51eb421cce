; Division of unsigned 16-bit words, with the `operand` of "add".

.include "add"
.include "memory"

        JMP end_of_divide

; These two shift as one number: the dividend's bits move up into the remainder, and the quotient's take their place.
remainder: .word 0
dividend:  .word 0

; A:B = A:B / operand, and the word `remainder` = what is left. Dividing by 0 gives 65,535 and leaves the whole
; dividend.
routine divide_word
        store_word dividend
        set_word 0
        store_word remainder
        store .bits_left, 16
.next_bit:
        shift_left remainder, 4
        load_word remainder
        call word_is_less
        BEQ .counted
        load_word remainder
        call subtract_word
        store_word remainder
        increment dividend + 1
.counted:
        decrement .bits_left
        CMP $A 0
        BNE .next_bit
        load_word dividend
        return

.bits_left: .byte 0

end_of_divide:
