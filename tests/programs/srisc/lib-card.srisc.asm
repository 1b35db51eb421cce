        .include "expect.asm"

        expect_result random_below, 1, 0, 0
        loadi r2, 0                     ; A bit for each number that comes up
        loadi r3, 100
draw:   call1 random_below, 5
        move r1, r0
        call1 shift_left, 1
        or r2, r2, r0
        count_down r3, draw
        expect r2, 0y11111

        call1 wait_frames, 0
        call1 play_sound, sound
        call1 wait_frames, 10
        get r0, CARD_FRAME
        expect r0, 10
        gosub next_frame
        get r0, pad_pressed
        expect r0, PAD_START
        get r0, pad_held
        expect r0, PAD_START | PAD_LEFT
        finish

sound:  .byte 60, 2, 0, 1, 72, 1, 0, 0
