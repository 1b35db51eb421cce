; Title: Mines
; About: Clear the field without digging up a mine. It needs only the
;   machine's own ports, with no console card.
; Controls: Click a square. Space swaps Dig and Flag, N starts again, 1 2 3 pick a size.

; Ports 0 to 6 tell where a click fell but not which button made it, hence the switch between digging and flagging.
; They have no clock either, so the score is the number of moves, and the clicks themselves seed the mines.

        .include "random"
        .include "text"

        call new_game
        repeat
            call draw_changes
            call show_picture
            call wait_for_event
            call hold_picture
            get clicked if call handle_click end
            get typed call lower_case call handle_key
        again

        .include "mines/rules.asm"
        .include "mines/view.asm"

handle_click:
        get click_x get click_y call pixel_address call stir
        lit 0 lit button_count for .button
            get click_x get click_y get .button call button_box call inside if
                get .button get_item button_keys jump handle_key
            end
        next
        get click_x get click_y call field_box call inside if
            get click_x get field_left - lit tile divide
            get click_y get field_top - lit tile divide
            call square_at jump play_square
        end
        return

handle_key: take .key                           ; ( character -- )
        get .key lit 'd' if_equal set flagging 0 end
        get .key lit 'f' if_equal set flagging 1 end
        get .key lit ' ' if_equal get flagging lit 1 xor put flagging end
        get .key lit 'n' =jump new_game
        get .key lit '1' lit level_count call within if
            get .key lit '1' - put level
            jump new_game
        end
        return

new_game:
        call clear_field
        jump draw_background
