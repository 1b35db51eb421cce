; The machine's own devices, on ports 0 to 6:
;
;       call wait_for_event
;       get clicked if  get click_x get click_y lit '*' call draw_character  end

        .include "flow"
        jump ports_end

event_port      = 0
keyboard_port   = 1
character_port  = 2
video_port      = 3
save_port       = 4
mouse_x_port    = 5
mouse_y_port    = 6

        variable typed                          ; a character, or 0
        variable clicked                        ; a flag
        variable click_x
        variable click_y

; Sleeps until a key is typed or any mouse button is pressed, and sets `typed`, `clicked`, `click_x` and `click_y`.
; Both may have happened. The ports give a click at 0, 0 just as they give none, so that one pixel is dead.
wait_for_event:
        lit 0 lit event_port out wait
        lit mouse_x_port in put click_x
        lit mouse_y_port in put click_y
        get click_x get click_y or put clicked
        call read_key put typed
        return

read_key:                                       ; ( -- character ) 0 if none is waiting.
        lit keyboard_port in return

lower_case:                                     ; ( character -- character ) Turns A to Z into a to z.
        dup lit 'A' if_at_least
            dup lit 'Z' if_at_most lit 'a'-'A' + end
        end
        return

draw_character:                                 ; ( x y character -- ) White, in a cell of 16x16.
        lit 1 lit character_port out wait return

clear_screen:                                   ; To black, in a few steps.
        lit 0 lit 0 lit 0 jump draw_character

hold_picture:                                   ; Hides drawing until `show_picture`.
        lit 0 lit video_port out return

show_picture:                                   ; Shows the drawing again, after `hold_picture`.
        lit 1 lit video_port out return

save_image:                                     ; Writes memory over the image file.
        lit 1 lit save_port out wait return

ports_end:
