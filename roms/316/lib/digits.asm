; Counts and prints in decimal. A decimal number has 4 bits for each digit, units first, so that nothing needs dividing.
; It can be set, copied and compared like any other: `set score, 0x250, 12` makes it 250.
;
; Digits are 3 by 5 pixels. Those above 9 are A to F, so a binary number prints in hex.
        .radix 10
        .include "pictures"

        .data
digit_to_print: .space 4
        .align 256
digit_shapes:
        .bits 111_101_101_101_111 0
        .bits 010_110_010_010_111 0
        .bits 111_001_111_100_111 0
        .bits 111_001_011_001_111 0
        .bits 101_101_111_001_001 0
        .bits 111_100_111_001_111 0
        .bits 111_100_111_101_111 0
        .bits 111_001_001_010_010 0
        .bits 111_101_111_101_111 0
        .bits 111_101_111_001_111 0
        .bits 010_101_111_101_101 0
        .bits 110_101_110_101_110 0
        .bits 011_100_100_100_011 0
        .bits 110_101_101_101_110 0
        .bits 111_100_110_100_111 0
        .bits 111_100_110_100_100 0
        .text

; Adds 1 to a decimal number of so many digits. R = 1 if it wrapped round to 0.
.macro increment_decimal number, digits
    .rept digits, place
.digit = number + 4 * place
        increment .digit, 4
        LDR .digit + 1                  ; Ten is the first digit with both of these bits.
        and_bit .digit + 3
        jump_if_0 .done
        ANDR 0
        STR .digit + 1
        STR .digit + 3
    .endr
        ORR 1
.done:  landing
.endm

; Draws so many digits at the pen (see "pictures"), which moves 4 pixels for each.
.macro print_number number, digits
    .rept digits, place
        copy digit_to_print, number + 4 * (digits - 1 - place), 4
        call print_digit
    .endr
.endm

        jump digits_end

print_digit: routine
        draw_item digit_shapes, digit_to_print, 4, 3, 5
        increment pen_x + 2, 5
        return

digits_end: landing
