; The main loop: a button, a move, its animation and its sound.

BEST_SLOT = 0                           ; The slot of saved data that holds the best result

best:           .word 0
undo_position:  .space 4 * POSITION_WORDS
can_undo:       .word 0
waiting_button: .word 0                 ; A press is kept until the tiles have stopped sliding.

; Jumps with a direction in r0 if its button is waiting.
.macro if_arrow button, way, target
        loadi r0, way
        andi r2, r1, button
        if_nonzero r2, target
.endm

play:   get r1, waiting_button
        if_nonzero r1, .obey
        gosub tick
        jump play
.obey:  puti 0, waiting_button
        if_arrow PAD_UP, upwards, .move
        if_arrow PAD_DOWN, downwards, .move
        if_arrow PAD_LEFT, leftwards, .move
        if_arrow PAD_RIGHT, rightwards, .move
        if_eqi r1, PAD_A, .undo
        if_nei r1, PAD_START, play
        call1 keep_for_undo, board      ; So that a slip of the finger does not cost the game
        play_effect new_sound
        gosub new_game
        jump play
.move:  gosub make_move
        jump play
.undo:  gosub undo
        jump play

; Lets a frame pass, and notes any press.
tick:   enter
        gosub next_frame
        get r0, pad_pressed
        if_zero r0, leave
        put r0, waiting_button
        return

new_game:
        enter
        load_number [best], BEST_SLOT
        call3 fill_bytes, board, 0, 4 * POSITION_WORDS
        gosub draw_position
        gosub forget_slide
        gosub add_tile
        gosub add_tile
        gosub animate_events
        return

; Plays a move in the direction r0, if any tile can go that way.
make_move:
        enter
        gosub slide_board
        if_zero r0, leave
        call1 keep_for_undo, before
        gosub keep_best
        gosub sound_move
        gosub animate_slide
        gosub add_tile
        gosub draw_scores
        gosub animate_events
        gosub announce_win
        gosub announce_stuck
        return

keep_best:
        enter
        get r0, score
        get r1, best
        if_le r0, r1, leave
        put r0, best
        save_best BEST_SLOT, r0
        return

; Keeps the position at r0.
keep_for_undo:
        enter
        move r1, r0
        loadi r2, POSITION_WORDS
        call1 copy_words, undo_position
        puti 1, can_undo
        return

undo:   enter
        get r0, can_undo
        if_zero r0, leave
        puti 0, can_undo
        call3 copy_words, board, undo_position, POSITION_WORDS
        play_effect undo_sound
        gosub draw_position
        gosub tick
        gosub announce_stuck
        return

; Sounds the biggest tile that the move made.
sound_move:
        enter
        loadi r1, 0
        loadi r2, 0
.cell:  load r0, r2, events
        if_zero r0, .next
        load r0, r2, board
        if_le r0, r1, .next
        move r1, r0
.next:  count_up r2, ACROSS, BOARD_SIZE, .cell
        play_effect slide_sound
        if_zero r1, leave
        load_byte r1, r1, join_semitones - 2
        play_effect_at join_sound, r1
        return

; Celebrates the first 2048 of a game until a button is pressed.
announce_win:
        enter
        call1 highest_power, before
        if_gei r0, WINNING_POWER, leave
        call1 highest_power, board
        if_lti r0, WINNING_POWER, leave
        play_effect win_sound
        gosub draw_banner
        write draw_centred, BOARD_MIDDLE, BANNER_Y + 13, "YOU WIN!", 3, GOLD
        write draw_centred, BOARD_MIDDLE, BANNER_Y + 45, "Press an arrow to play on", 1, SNOW
        call1 wait_frames, 45           ; A player in full flow would otherwise never see it.
.wait:  gosub next_frame
        get r0, pad_pressed
        if_zero r0, .wait
        puti 0, waiting_button
        gosub draw_position
        gosub tick
        return

; The banner stays, since no arrow can do anything now.
announce_stuck:
        enter
        gosub can_move
        if_nonzero r0, leave
        play_effect stuck_sound
        gosub draw_banner
        write draw_centred, BOARD_MIDDLE, BANNER_Y + 13, "GAME OVER", 3, SNOW
        write draw_centred, BOARD_MIDDLE, BANNER_Y + 45, "Press Start for a new game", 1, GOLD
        gosub tick
        return
