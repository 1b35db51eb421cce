; The pad and the keyboard.

REPEAT_DELAY = 10                       ; Frames before a held arrow repeats
REPEAT_FRAMES = 2                       ; Frames between its repeats
SPACE_PAUSE = 8                         ; Spaces closer together than this are the keyboard repeating

slide_button:   .word 0                 ; Left or right, whichever was pressed last
slide_timer:    .word 0
last_space:     .word -SPACE_PAUSE      ; The frame of the last press of Space

obey_controls:
        enter
        if_any pad_pressed, PAD_START, .pause
        gosub obey_slide
        gosub obey_turn
        gosub take_typed_key
        if_any pad_pressed, PAD_B, .drop
        if_any pad_pressed, PAD_SELECT, .hold
        if_eqi r0, 'c', .hold
        if_eqi r0, 'C', .hold
        if_nei r0, ' ', leave
        get r0, CARD_FRAME
        get r1, last_space
        put r0, last_space
        sub r0, r0, r1
        if_lti r0, SPACE_PAUSE, leave
.drop:  gosub drop_piece
        return
.hold:  gosub hold_piece
        return
.pause: gosub pause
        return

; r0 = the last key that was typed, or 0. Any before it are dropped, so that they cannot pile up.
take_typed_key:
        enter
        loadi r1, 0
.key:   move r0, r1
        get r1, CARD_KEY
        if_nonzero r1, .key
        return_with r0

; Left and right move once when pressed, and then repeat while they are held.
obey_slide:
        enter
        get r2, pad_held
        andi r2, r2, PAD_LEFT | PAD_RIGHT
        if_zero r2, leave
        get r0, pad_pressed
        and r0, r0, r2
        if_nonzero r0, .fresh
        get r1, slide_button
        and r1, r1, r2
        move r0, r2
        if_zero r1, .fresh              ; It was let go while the other is held, or pressed while lines cleared.
        increase slide_timer, -1
        get r0, slide_timer
        if_gti r0, 0, leave
        puti REPEAT_FRAMES, slide_timer
        jump .slide
.fresh: put r0, slide_button
        puti REPEAT_DELAY, slide_timer
.slide: loadi r0, -1
        if_any slide_button, PAD_LEFT, .move
        loadi r0, 1
.move:  loadi r1, 0
        gosub try_move
        if_zero r0, leave
        play_effect move_sound
        gosub reprieve
        return

obey_turn:
        enter
        loadi r1, 1
        if_any pad_pressed, PAD_UP, .turn
        loadi r1, -1
        if_any pad_pressed, PAD_A, .turn
        return
.turn:  gosub try_turn
        if_zero r0, leave
        play_effect turn_sound
        gosub reprieve
        return

wait_for_start:
        enter
.frame: gosub next_frame
        gosub take_typed_key
        if_any pad_pressed, PAD_START, leave
        jump .frame
