.include "expect.asm"
.include "text"
.radix 10

        call3 open_screen, picture, 100, 60
        call4 draw_character, 0, 0, 1, 'L'
        expect s0, 6
        loadc s3, -11
        call draw_number
        expect s0, 24
        expect s1, 0
        expect s2, 1
        write 2, "T _"
        expect s0, 42
        call4 draw_text, 0, 10, 3, unknown
        call4 draw_text, 50, 10, 3, unknown + 3
        expect s0, 50
        call4 draw_character, -1, -2, 4, 'L'
        call4 draw_character, 98, 56, 5, 'T'
        call next_frame
        finish

unknown: .string "?\n\xFF"
picture: .space 100 * 60
