; Random bits, from a shift register that repeats after 32,767 steps.
;
; It starts the same every time. Stir it each frame, and the player's timing makes every game different.
        .radix 10
        .include "numbers"

        .data
random: .number 15, 0x4D2B
random_new_bit: .space 1
        .text

.macro stir_random                      ; Shifts a new bit into the 15-bit number `random`, and leaves that bit in R.
        LDR random
        xor_bit random + 7
        STR random_new_bit
        copy random, random + 1, 15     ; The new bit lies just above the number, so it comes in last.
.endm
