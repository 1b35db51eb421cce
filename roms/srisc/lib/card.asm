; The console card: its registers, frames, the pad, random numbers and sound effects.
; `get` and `put` reach the registers, as in `get r0, CARD_X`. A game calls `next_frame` once each time round its loop:
;
;   wait:   gosub next_frame
;           if_any pad_pressed, PAD_START, start
;           jump wait

        .include "math"
        jump card_end

; Addresses wrap, so 0xFFFFFF20 is a small negative number, which LOADI can hold.
CARD = -0xE0
CARD_FRAME = CARD
CARD_PAD = CARD + 4
CARD_X = CARD + 8
CARD_Y = CARD + 12
CARD_BUTTONS = CARD + 16
CARD_KEY = CARD + 20
CARD_RANDOM = CARD + 24
CARD_TONE = CARD + 28
CARD_ADDRESS = CARD + 32
CARD_WIDTH = CARD + 36
CARD_HEIGHT = CARD + 40

PAD_UP = 1
PAD_DOWN = 2
PAD_LEFT = 4
PAD_RIGHT = 8
PAD_A = 16
PAD_B = 32
PAD_SELECT = 64
PAD_START = 128

pad_held:       .word 0                 ; The buttons that are down
pad_pressed:    .word 0                 ; The buttons that went down in this frame
sound_next:     .word 0                 ; The address of the next note, or 0 in silence
sound_wait:     .word 0                 ; The frames until it is due

; Shows the picture, sleeps until the next frame and reads the pad. It also moves the sound on, and draws a random
; number so that the player's timing makes each game different.
next_frame:
        enter
        gosub advance_sound
        put r0, CARD_FRAME
        get r0, CARD_RANDOM
        get r0, pad_held
        get r1, CARD_PAD
        put r1, pad_held
        not r0
        and r0, r0, r1
        put r0, pad_pressed
        return

; Lets r0 frames pass.
wait_frames:
        enter
        if_lei r0, 0, leave
.frame: gosub next_frame
        count_down r0, .frame
        return

; r0 = a random number from 0 to r0 - 1.
random_below:
        enter
        move r1, r0
        get r0, CARD_RANDOM
        gosub divide_unsigned
        return_with r1

; Starts the sound at r0, in place of any other. A sound is pairs of bytes, a MIDI note (0 rests) and its frames,
; and ends with 0, 0.
play_sound:
        enter
        put r0, sound_next
        puti 0, sound_wait
        return

advance_sound:
        enter
        get r0, sound_next
        if_zero r0, leave
        get r1, sound_wait
        if_nonzero r1, .hold
        load_byte r1, r0, 0
        put r1, CARD_TONE
        load_byte r1, r0, 1
        if_zero r1, .finished
        increase sound_next, 2
.hold:  addi r1, r1, -1
        put r1, sound_wait
        return
.finished:
        puti 0, sound_next
        return

card_end:
