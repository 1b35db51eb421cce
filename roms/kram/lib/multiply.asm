; Multiplication of 16-bit words, with the `operand` of "add".

.include "add"
.include "memory"

        JMP end_of_multiply

; A:B = A:B * operand, modulo 65,536.
; Long multiplication in base 2: for each bit of the multiplier, from the top, double the product, and add the operand
; if the bit is set.
routine multiply_word
        store_word .multiplier
        store .bits_left, 16            ; Sixteen doublings also push the last product out.
.next_bit:
        shift_left .product, 2
        shift_left .multiplier, 2
        CMP $B 0
        BEQ .counted
        load_word .product
        call add_word
        store_word .product
.counted:
        decrement .bits_left
        CMP $A 0
        BNE .next_bit
        load_word .product
        return

.multiplier: .word 0
.product:    .word 0
.bits_left:  .byte 0

end_of_multiply:
