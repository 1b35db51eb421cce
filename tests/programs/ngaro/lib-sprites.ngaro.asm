        .include "sprites"
        .include "expect.asm"

        lit whole call picture_size expect 4 expect 3
        lit halves call picture_size expect 2 expect 3
        set ink 1  lit 10 lit 10 lit 30 lit 10 call rectangle
        lit 10 lit 10 lit whole call sprite
        lit 20 lit 10 lit halves lit 1 call nth_sprite
        lit -1 lit -1 lit whole call sprite
        lit 798 lit 479 lit whole call sprite
        lit 900 lit 100 lit whole call sprite  lit -3 lit 100 lit whole call sprite

        ; These overlap each other and the edges, and must leave no trace.
        lit 30 lit 10 call visit  lit 31 lit 11 call visit  lit -2 lit -2 call visit  lit 799 lit 478 call visit
        lit 1000 lit 1000 call visit
        call restore_areas  call restore_areas
        lit 100 lit 100 lit 5 lit 5 call save_area
        lit 100 lit 100 lit 6 lit 5 call rectangle
        call restore_area
        finish

visit:  dup2 lit whole call save_under_sprite lit whole jump sprite

; Two red rows, of which the first pixel is transparent, and two blue ones.
        picture whole "lib-sprites.png"
        pictures halves "lib-sprites.png" 2
