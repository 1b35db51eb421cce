; The library "keypad". After Enter, the top row shows each poll: a pixel for each of the sixteen keys, then
; one for whether it steers, and two for the direction.
        .radix 10
        .include "keypad"

        .data
wanted: .space 2
        .text

asleep: landing
        wait_key
        jump_if_key key_enter, frame
        jump asleep

frame:  landing
        poll
    .rept 16, key
        key_is key
        STR 0x6000 + key
    .endr
        read_direction wanted
        STR 0x6000 + 16
        copy 0x6000 + 17, wanted, 2
        jump frame
