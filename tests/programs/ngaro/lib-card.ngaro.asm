        .include "card"
        .include "expect.asm"

        call next_frame
        get held expect pad_left|mouse_right  get pressed expect pad_left|mouse_right
        get pointer_x expect 799  get pointer_y expect 20  get pointer_moved if_zero lit 0 expect 1 end
        call next_frame
        get held expect pad_left|pad_start  get pressed expect pad_start  get pointer_moved expect 0
        lit 0 call wait_frames  lit 3 call wait_frames  lit frame_port in expect 5
        lit 60 lit 2 call beep  lit 5 call wait_frames
        lit tune lit 4 call play_tune  lit frame_port in expect 18
        finish

tune:   .word 70, 72, 0
