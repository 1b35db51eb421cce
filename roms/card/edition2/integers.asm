; Edition 2 of the library "game": the arithmetic unit, and its integers. docs/arithmetic.md describes them.

.radix 10

CARD_STRIDE = CARD_PAD - CARD_FRAME     ; From one register to the next, and from one word of memory to the next
CARD_LEFT = CARD_FRAME + 14 * CARD_STRIDE
CARD_LEFT_HIGH = CARD_LEFT + CARD_STRIDE
CARD_RIGHT = CARD_FRAME + 16 * CARD_STRIDE
CARD_RIGHT_HIGH = CARD_RIGHT + CARD_STRIDE
CARD_OPERATION = CARD_FRAME + 18 * CARD_STRIDE

; This command makes those registers appear.
        card_call 44, 0, _, _, _, _, _, _

; Leaves the result in CARD_LEFT. The right operand goes first, since Ngaro has it on top. A `_` stands for none.
.macro card_operate operation, left, right
        card_check left, 0
        card_check right, 0
        .if !same(right, _)
            card_write CARD_RIGHT, right
        .endif
        card_write CARD_LEFT, left
        card_write CARD_OPERATION, operation
.endm

.macro card_calculate operation, result, left, right
        card_operate operation, left, right
        card_read result, CARD_LEFT
.endm

; result = left * right.
.macro int_multiply result, left, right
        card_calculate 1, result, left, right
.endm

; result = the upper 32 bits of the signed product left * right.
.macro int_multiply_high result, left, right
        card_calculate 2, result, left, right
.endm

; result = left / right, rounded towards zero. Dividing by 0 is a fault.
.macro int_divide result, left, right
        card_calculate 5, result, left, right
.endm

; result = the remainder of left / right, with the sign of left.
.macro int_remainder result, left, right
        card_calculate 7, result, left, right
.endm

; result = left / right, for numbers of 32 bits without a sign.
.macro int_divide_unsigned result, left, right
        card_calculate 6, result, left, right
.endm

; result = the remainder of left / right, for numbers of 32 bits without a sign.
.macro int_remainder_unsigned result, left, right
        card_calculate 8, result, left, right
.endm

; result = number * numerator / denominator. The product has 32 bits, even on KRAM.
.macro int_scale result, number, numerator, denominator
        .assert !same(denominator, stack), "the denominator cannot be on the stack", denominator
        card_check denominator, 0
        card_operate 1, number, numerator
        card_write CARD_RIGHT, denominator
        card_write CARD_OPERATION, 5
        card_read result, CARD_LEFT
.endm

; result = the number shifted left by count bits, modulo 32.
.macro int_shift_left result, number, count
        card_calculate 9, result, number, count
.endm

; result = the number shifted right by count bits, modulo 32. It keeps its sign.
.macro int_shift_right result, number, count
        card_calculate 10, result, number, count
.endm

; result = the number shifted right by count bits, modulo 32. Zeros come in at bit 31.
.macro int_shift_right_unsigned result, number, count
        card_calculate 11, result, number, count
.endm

; Angles are in degrees. 0 points to the right, and 90 down the screen.

; result = the length times the angle's sine, rounded: how far down a line of that angle and length reaches.
.macro get_sine result, degrees, length
        card_calculate 13, result, degrees, length
.endm

; result = the length times the angle's cosine, rounded: how far to the right a line of that angle and length reaches.
.macro get_cosine result, degrees, length
        card_calculate 14, result, degrees, length
.endm

; result = the angle from 0, 0 to x, y, from 0 to 359.
.macro get_angle result, x, y
        card_calculate 15, result, x, y
.endm

; result = the square root of the number, rounded down. It is 0 for a negative number.
.macro get_square_root result, number
        card_calculate 12, result, number, _
.endm
