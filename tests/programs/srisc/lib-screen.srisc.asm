; Each frame is one scene for lib-screen.play.

        .include "text"
        .include "images"

.macro next_scene
        gosub next_frame
        loadi r4, 0
        gosub clear_screen
.endm

        call2 open_screen, 800, 480
        loadi r4, 7
        gosub clear_screen
        gosub next_frame
        call2 open_screen, 50, 30
        next_scene

        .rept 10, width
            call5 fill_rectangle, 1, width, width, 1, 1
        .endr
        call5 fill_rectangle, -5, 25, 7, 99, 2
        call5 fill_rectangle, 45, -5, 99, 7, 3
        call5 fill_rectangle, 50, 5, 5, 5, 4
        call5 fill_rectangle, 20, 5, -5, 5, 4
        call5 fill_rectangle, 20, -5, 5, 5, 4
        call5 plot, -1, 5, 0, 0, 4
        call5 plot, 49, 29, 0, 0, 5
        call5 fill_rounded, 20, 10, 10, 8, 6
        next_scene

        call5 draw_line, 0, 0, 9, 3, 1
        call5 draw_line, 23, 9, 20, 0, 2
        call5 draw_line, 30, 5, 30, 5, 3
        call5 draw_line, -9, 20, 99, 20, 4
        call5 draw_line, 40, 9, 49, 0, 5
        next_scene

        call5 draw_image, 10, 10, 5, 2, picture
        call5 draw_sprite, 20, 10, 5, 2, picture
        call5 draw_image, -3, -1, 5, 2, picture
        call5 draw_sprite, 48, 29, 5, 2, picture
        call5 draw_image, 50, 0, 5, 2, picture
        next_scene

        write draw_text, 0, 0, "L\x01\xFF\nL", 1, 1
        write draw_text, 47, 0, "L", 1, 2
        write draw_centred, 25, 0, "LL", 2, 3
        call5 draw_number, 0, 22, -1, 1, 4
        call5 draw_number_centred, 30, 20, 1, 1, 5
        gosub next_frame
        halt

picture: .byte 1, 2, TRANSPARENT, 3, 4, 5, 6, 7, 8, 9
