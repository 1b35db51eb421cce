; Title: Paint
; About: Draw with brushes, shapes, a spray can and a fill. Undo and
;   redo go back through hundreds of strokes.
; Controls: The left button draws, the right picks up a colour. Keys are shown on the buttons.
; Touch controls: Drag to draw. A long press picks up a colour. Pinch to zoom.
; Touch buttons: right-click

        .include "card"
        .include "random"
        .include "shapes"
        .include "text"

        call draw_window
        repeat
            call draw_changes
            call next_frame
            get pressed lit mouse_left and if call handle_click end
            get held lit mouse_right and if call pick_up_colour end
            call read_key call lower_case call handle_key
        again

        .include "paint/canvas.asm"
        .include "paint/tools.asm"
        .include "paint/panel.asm"

pointer:                                        ; ( -- x y )
        get pointer_x get pointer_y return

handle_click:
        call pointer call canvas_box call inside if jump use_tool end
        lit 0 lit button_count for .button
            call pointer get .button call button_box call inside if get .button jump press_button end
        next
        lit 0 lit swatch_count for .swatch
            call pointer get .swatch call swatch_box call inside if get .swatch get_item palette put colour end
        next
        return

handle_key: take .key                           ; ( character -- )
        lit 0 lit button_count for .button
            get .button get_item button_keys get .key if_equal get .button jump press_button end
        next
        return

press_button: take .button                      ; ( button -- )
        get .button lit first_size_button if_less  get .button put tool return  end
        get .button lit first_command_button if_less  get .button lit first_size_button - put size return  end
        get .button lit first_command_button - get_item .commands execute
        return
.commands: .word undo, redo, clear_canvas

pick_up_colour:
        call pointer call canvas_box call inside if call pointer call pixel_address @ put colour end
        return
