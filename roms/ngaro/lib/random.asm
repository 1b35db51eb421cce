; Random numbers that need no device. They are the same in every run until something that the player did is stirred in:
;
;       get click_x call stir
;       lit 6 call random_below 1+              ; a die

        .include "stack"
        .include "variables"
        jump random_end

        variable random_state

stir:                                           ; ( n -- ) Mixes n into the numbers that follow.
        add_to random_state
        call random drop return

; ( -- n ) From 0 to 2^31 - 1. The low bits of a multiplying generator repeat soon, so the high ones are folded in.
random: get random_state lit 1_664_525 * lit 1_013_904_223 + dup put random_state
        dup lit 16 >> xor lit 0x7FFFFFFF and return

random_below:                                   ; ( limit -- n ) From 0 to limit - 1. The limit must be above 0.
        call random swap modulo return

random_end:
