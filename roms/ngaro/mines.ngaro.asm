; Title: Mines
; About: Clear the field without digging up a mine, as fast as you
;   can. Each of the three sizes keeps its best time.
; Controls: Click digs, right click flags. Space swaps Dig and Flag, N restarts, 1 2 3 pick a size.
; Touch controls: A tap digs. A long press is the right button, and flags.
; Touch buttons: right-click

; A touch screen has no right button, hence the switch between digging and flagging. The clicks seed the mines.

        .include "random"
        .include "screen"
        .include "ports"
        .include "game"

        variable stale                          ; a flag: the picture must be drawn again

        call new_game
        repeat
            get stale if call draw_everything end
            next_frame
            call pass_time put stale
            get_pressed stack, MOUSE_LEFT+MOUSE_MIDDLE  if call handle_click end
            get_pressed stack, MOUSE_RIGHT  if lit flag_square call click_field end
            get_key stack  call lower_case call handle_key
        again

        .include "mines/rules.asm"
        .include "mines/view.asm"
        .include "mines/sounds.asm"

pointer:                                        ; ( -- x y )
        get_pointer_x stack  get_pointer_y stack  return

handle_click:
        call pointer call pixel_address call stir
        lit 0 lit button_count for .button
            call pointer get .button call button_box call inside if
                get .button get_item button_keys jump handle_key
            end
        next
        lit play_square jump click_field

click_field: take .routine                      ; ( routine -- ) Calls it with the square under the pointer, if any.
        call pointer take2 .x .y
        get .x get .y call field_box call inside if
            get .x get field_left - lit tile divide
            get .y get field_top - lit tile divide
            call square_at get .routine execute
            set stale 1
        end
        return

handle_key: take .key                           ; ( character -- )
        get .key lit 'd' if_equal lit 0 jump choose_tool end
        get .key lit 'f' if_equal lit 1 jump choose_tool end
        get .key lit ' ' if_equal get flagging lit 1 xor jump choose_tool end
        get .key lit 'n' =jump .restart
        get .key lit '1' lit level_count call within if_zero return end
        get .key lit '1' - put level
.restart:
        play_effect button_sound
        jump new_game

choose_tool:                                    ; ( flagging -- )
        put flagging
        play_effect button_sound
        set stale 1 return

new_game:
        call clear_field
        call centre_field
        set stale 1 return
