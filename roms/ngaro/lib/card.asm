; The console card: a frame clock, held buttons, the pointer and sound.
;
;       repeat
;           call next_frame
;           get pressed lit pad_a and if  lit 72 lit 6 call beep  end
;       again

        .include "stack"
        .include "flow"
        jump card_end

frame_port      = 16
pad_port        = 17
pointer_x_port  = 18
pointer_y_port  = 19
buttons_port    = 20
key_port        = 21
random_port     = 22
tone_port       = 23

; The bits of `held` and `pressed`.
pad_up          = 1 << 0
pad_down        = 1 << 1
pad_left        = 1 << 2
pad_right       = 1 << 3
pad_a           = 1 << 4
pad_b           = 1 << 5
pad_select      = 1 << 6
pad_start       = 1 << 7
mouse_left      = 1 << 8
mouse_right     = 1 << 9
mouse_middle    = 1 << 10

        variable held
        variable pressed                        ; held now, but not in the frame before
        variable pointer_x
        variable pointer_y
        variable pointer_moved                  ; a flag: since the frame before
        variable beep_frames

; Shows the picture, sleeps until the next frame, and sets `held`, `pressed` and the three `pointer_` variables.
next_frame:
        lit 0 lit frame_port out
        lit pad_port in  lit buttons_port in lit 8 << or
        dup get held xor over and put pressed
        put held
        lit pointer_x_port in dup get pointer_x xor swap put pointer_x
        lit pointer_y_port in dup get pointer_y xor swap put pointer_y
        or put pointer_moved
        get beep_frames if
            decrement beep_frames
            get beep_frames if_zero lit 0 lit tone_port out end
        end
        return

wait_frames:                                    ; ( count -- ) Calls `next_frame` that many times.
        lit 0 swap for .frame call next_frame next
        return

beep:                                           ; ( note frames -- ) Starts a MIDI note, which `next_frame` will end.
        put beep_frames
        lit tone_port out return

play_tune: take2 .notes .frames                 ; ( notes frames -- ) Plays notes up to a 0, and returns after them.
        repeat
            get .notes @ while
            get .notes @ get .frames call beep
            get .frames call wait_frames
            increment .notes
        again
        return

card_end:
