; The console card: names for its registers, which are words for loads and stores, and a game's routine chores.

.include "logic"
.radix 10

CARD_FRAME = 0xFFFFFF20
CARD_PAD = CARD_FRAME + 4
CARD_X = CARD_FRAME + 8
CARD_Y = CARD_FRAME + 12
CARD_BUTTONS = CARD_FRAME + 16
CARD_KEY = CARD_FRAME + 20
CARD_RANDOM = CARD_FRAME + 24
CARD_TONE = CARD_FRAME + 28
CARD_ADDRESS = CARD_FRAME + 32
CARD_WIDTH = CARD_FRAME + 36
CARD_HEIGHT = CARD_FRAME + 40

PAD_UP = 1 << 0
PAD_DOWN = 1 << 1
PAD_LEFT = 1 << 2
PAD_RIGHT = 1 << 3
PAD_A = 1 << 4
PAD_B = 1 << 5
PAD_SELECT = 1 << 6
PAD_START = 1 << 7
PAD_ARROWS = PAD_UP | PAD_DOWN | PAD_LEFT | PAD_RIGHT
MOUSE_LEFT = 1 << 8
MOUSE_RIGHT = 1 << 9
MOUSE_MIDDLE = 1 << 10

        jmp card_end

held:        .word 0                    ; the PAD_ and MOUSE_ bits that are down
pressed:     .word 0                    ; those that went down in this frame
beep_frames: .word 0

; Shows the picture, sleeps, then brings `held` and `pressed` up to date and ends a finished beep.
next_frame:
        stores s0, CARD_FRAME
        loads s0, CARD_BUTTONS
        mulc s0, s0, MOUSE_LEFT
        loads s1, CARD_PAD
        adds s0, s0, s1
        loads s1, held
        stores s0, held
        not s1, s1
        and s1, s1, s0
        stores s1, pressed

        loads s0, beep_frames
        jump_zero s0, .done
        subc s0, s0, 1
        stores s0, beep_frames
        jump_nonzero s0, .done
        stores s0, CARD_TONE
.done:  return

random_below:                           ; s0 = a random number from 0 to s0 - 1. The limit must not be 0.
        loads s1, CARD_RANDOM
        mods s0, s1, s0
        return

; Starts the MIDI note s0, which the routine `next_frame` ends after s1 frames.
beep:   jump_zero s1, .done
        stores s0, CARD_TONE
        stores s1, beep_frames
.done:  return

card_end:
