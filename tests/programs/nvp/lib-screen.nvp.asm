.include "expect.asm"
.include "screen"
.radix 10

        call3 open_screen, picture, 100, 60
        call1 clear_screen, 1
        call5 fill_rectangle, 10, 10, 70, 3, 2
        call5 fill_rectangle, -5, -6, 8, 8, 3
        call5 fill_rectangle, 95, 56, 0x7FFFFFFF, 100, 4
        call3 draw_pixel, 99, 0, 5
        call3 draw_pixel, 0, 59, 5
; None of these draws anything.
        call5 fill_rectangle, 100, 20, 5, 5, 6
        call5 fill_rectangle, 20, 61, 5, 5, 6
        call5 fill_rectangle, -5, 20, 5, 5, 6
        call5 fill_rectangle, -0x80000000, 20, 5, 5, 6
        call5 fill_rectangle, 20, 20, 0, 5, 6
        call5 fill_rectangle, 20, 20, 5, -1, 6
        call3 draw_pixel, 100, 20, 6
        call3 draw_pixel, -1, 20, 6
        call3 draw_pixel, 0, 60, 6
        call3 draw_pixel, 99, -1, 6
        expect_word picture - 4, 0
        expect_word picture + 100 * 60, 0
        call next_frame
        finish

        .word 0
picture: .space 100 * 60
