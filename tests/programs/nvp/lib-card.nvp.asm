.include "expect.asm"
.include "card"
.radix 10

        call2 beep, 60, 2
        call next_frame
        expect_word held, PAD_LEFT
        expect_word pressed, PAD_LEFT
        expect_word CARD_TONE, 60
        call next_frame
        expect_word held, PAD_LEFT | PAD_START | MOUSE_RIGHT
        expect_word pressed, PAD_START | MOUSE_RIGHT
        expect_word CARD_TONE, 0
        call2 beep, 60, 0
        call next_frame
        expect_word held, PAD_START | MOUSE_RIGHT
        expect_word pressed, 0
        expect_word CARD_TONE, 0
        expect_word CARD_FRAME, 3
        expect_word CARD_X, 12
        expect_word CARD_Y, 34
        expect_word CARD_KEY, 'k'

        call1 random_below, 1
        expect s0, 0
        loadc r0, 200
        clrs r1
roll:   call1 random_below, 6
        moves s0, s1
        call1 shift_left, 1
        or r1, r1, s0
        repeat r0, roll
        expect r1, 0b111111
        finish
