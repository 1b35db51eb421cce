; Edition 2 of the library "game": floats and doubles. docs/arithmetic.md describes them.
; A float fits in a register or a [variable]. A double is a [variable] of two words, with the low one first.

.radix 10

.macro card_need_floats
        .assert CARD_FRAME != 0xFF00, "KRAM has no floats, since its card's registers have 8 bits"
.endm

; The bits of a small integer would be a float that is almost 0.
.macro card_check_float value
        card_need_floats
        .if !(is_register(value) || is_variable(value) || is_text(value) || same(value, stack))
            .assert value == 0 || value >= 1 << 23, "expected a float; write a constant as in float(-2) or float(1.5)", value
        .endif
.endm

.macro card_floats operation, result, left, right
        card_check_float left
        .if !same(right, _)
            card_check_float right
        .endif
        card_calculate operation, result, left, right
.endm

.macro card_write_double register, value
        card_need_floats
        .if is_variable(value)
            card_write register, [inside(value)]
            card_write register+CARD_STRIDE, [inside(value) + CARD_STRIDE]
        .elif is_register(value) || is_text(value) || same(value, stack)
            .error "expected a double: a [variable], or a constant as in double(1.5)", value
        .else
            .assert value == 0 || value >= 1 << 52 || value < -(1 << 52), "expected a double; write a constant as in double(1.5)", value
            card_write register, (value & 0xFFFFFFFF)
            card_write register+CARD_STRIDE, (value >> 32 & 0xFFFFFFFF)
        .endif
.endm

.macro card_read_double result
        .if is_variable(result)
            card_read [inside(result)], CARD_LEFT
            card_read [inside(result) + CARD_STRIDE], CARD_LEFT_HIGH
        .else
            .error "a double goes to a [variable]", result
        .endif
.endm

; Leaves the result in CARD_LEFT and CARD_LEFT_HIGH.
.macro card_doubles operation, left, right
        card_write_double CARD_LEFT, left
        .if !same(right, _)
            card_write_double CARD_RIGHT, right
        .endif
        card_write CARD_OPERATION, operation
.endm

; Floats

; result = left + right, in floats.
.macro float_add result, left, right
        card_floats 20, result, left, right
.endm

; result = left - right, in floats.
.macro float_subtract result, left, right
        card_floats 21, result, left, right
.endm

; result = left * right, in floats.
.macro float_multiply result, left, right
        card_floats 22, result, left, right
.endm

; result = left / right, in floats.
.macro float_divide result, left, right
        card_floats 23, result, left, right
.endm

; result = -1, 0 or 1 if the float left is less than, equal to or greater than right, and 2 if either is a NaN.
.macro float_compare result, left, right
        card_floats 24, result, left, right
.endm

; result = the square root of a float.
.macro float_square_root result, number
        card_floats 25, result, number, _
.endm

; result = the sine of a float.
.macro float_sine result, radians
        card_floats 50, result, radians, _
.endm

; result = the cosine of a float.
.macro float_cosine result, radians
        card_floats 51, result, radians, _
.endm

; result = the angle from 0, 0 to the floats x, y, in radians from -pi to pi. As in C's atan2, y comes first.
.macro float_arc_tangent result, y, x
        card_floats 52, result, y, x
.endm

; result = a float as an integer, rounded towards zero.
.macro int_from_float result, number
        card_floats 26, result, number, _
.endm

; result = an integer as a float.
.macro float_from_int result, number
        card_need_floats
        card_calculate 30, result, number, _
.endm

; result = a double as a float.
.macro float_from_double result, number
        card_doubles 34, number, _
        card_read result, CARD_LEFT
.endm

; Doubles

; The two words of a variable that starts with a constant, such as double(1.5).
.macro double_words value
        .word (value & 0xFFFFFFFF), (value >> 32 & 0xFFFFFFFF)
.endm

; result = left + right, in doubles.
.macro double_add result, left, right
        card_doubles 35, left, right
        card_read_double result
.endm

; result = left - right, in doubles.
.macro double_subtract result, left, right
        card_doubles 36, left, right
        card_read_double result
.endm

; result = left * right, in doubles.
.macro double_multiply result, left, right
        card_doubles 37, left, right
        card_read_double result
.endm

; result = left / right, in doubles.
.macro double_divide result, left, right
        card_doubles 38, left, right
        card_read_double result
.endm

; result = -1, 0 or 1 if the double left is less than, equal to or greater than right, and 2 if either is a NaN.
.macro double_compare result, left, right
        card_doubles 39, left, right
        card_read result, CARD_LEFT
.endm

; result = the square root of a double.
.macro double_square_root result, number
        card_doubles 40, number, _
        card_read_double result
.endm

; result = a double as an integer, rounded towards zero.
.macro int_from_double result, number
        card_doubles 41, number, _
        card_read result, CARD_LEFT
.endm

; result = an integer as a double.
.macro double_from_int result, number
        card_need_floats
        card_operate 45, number, _
        card_read_double result
.endm

; result = a float as a double.
.macro double_from_float result, number
        card_check_float number
        card_operate 49, number, _
        card_read_double result
.endm
