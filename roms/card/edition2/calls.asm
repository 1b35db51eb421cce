; Edition 2 of the library "game": commands with more than six arguments.

.radix 10

; Like `card_call`. The address, if there is one, is among the first six.
.macro card_long_call number, address, a, b, c, d, e, f, g, h, i, j
        card_each card_check, address, a, b, c, d, e, f
        card_each card_check, 0, g, h, i, j, _, _
        card_each card_argument, 0, g, h, i, j, _, _
        card_each card_argument, address, a, b, c, d, e, f
        card_write CARD_COMMAND, number
.endm
