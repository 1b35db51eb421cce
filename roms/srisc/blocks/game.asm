; The course of a game: pieces enter, fall and lock, lines clear, and the score rises.

QUEUE_LENGTH = 3
LINES_IN_LEVEL = 10
TOP_SPEED_LEVEL = 15
LOCK_FRAMES = 30                        ; How long a piece may rest before it locks
LOCK_REPRIEVES = 15                     ; How often a move may start that time again
SOFT_DROP_FRAMES = 2
BEST_SLOT = 0                           ; The slot of saved data that holds the best result

score:          .word 0
best:           .word 0
lines:          .word 0
level:          .word 0
first_level:    .word 1
queue:          .space QUEUE_LENGTH + 1 ; The shapes to come, a byte each
held_shape:     .word 0
has_held:       .word 0                 ; A piece can be swapped only once.
fall_timer:     .word 0
lock_timer:     .word 0
reprieves:      .word 0
topped_out:     .word 0
full_rows:      .space 4 * 4            ; The places of the rows that are being cleared
full_count:     .word 0

frames_for_row: .byte 48, 40, 33, 27, 21, 16, 12, 9, 7, 6, 5, 4, 3, 2, 1, 0         ; One entry for each level
line_points:    .word 100, 300, 500, 800                                            ; Times the level
line_semitones: .word 0, 5, 7                                                       ; More lines sound higher.

new_game:
        enter
        load_number [best], BEST_SLOT
        puti 0, score
        puti 0, lines
        puti 0, held_shape
        puti 0, topped_out
        puti 0, bag_count
        get r0, first_level
        put r0, level
        gosub empty_well
        .rept QUEUE_LENGTH
            gosub take_from_queue
        .endr
        gosub draw_layout
        gosub next_frame
        return

; Returns when a piece has no room to enter.
play:   enter
        stop_sound                      ; The last game's jingle may not have ended.
        play_music theme
        gosub next_piece
.frame: gosub draw_changes
        gosub next_frame
        gosub obey_controls
        gosub apply_gravity
        get r0, topped_out
        if_zero r0, .frame
        return

; r0 = the first shape of the queue, which is topped up.
take_from_queue:
        enter
        gosub deal_shape
        loadi r1, queue
        store_byte r0, r1, QUEUE_LENGTH
        load_byte r3, r1, 0
        call3 copy_bytes, queue, queue + 1, QUEUE_LENGTH
        return_with r3

next_piece:
        enter
        puti 0, has_held
        gosub take_from_queue
        gosub bring_in
        return

; Starts a piece of shape r0 at the top, or a row higher if it must.
bring_in:
        enter
        put r0, piece_shape
        puti ENTRANCE, piece_place
        puti 0, piece_turn
        puti 0, fall_timer
        puti 0, lock_timer
        puti LOCK_REPRIEVES, reprieves
        gosub draw_previews
        call2 try_move, 0, 0
        if_nonzero r0, leave
        call2 try_move, -ROW, 0
        if_nonzero r0, leave
        puti 0, piece_shape
        puti 1, topped_out
        return

; Swaps the piece for the one that was put aside, or for the next.
hold_piece:
        enter
        if_any has_held, 1, leave
        puti 1, has_held
        play_effect hold_sound
        get r0, held_shape
        get r1, piece_shape
        put r1, held_shape
        if_nonzero r0, .swap
        gosub take_from_queue
.swap:  gosub bring_in
        return

; Gives a resting piece more time after a move, though not for ever.
reprieve:
        enter
        get r0, lock_timer
        if_zero r0, leave
        get r0, reprieves
        if_zero r0, leave
        increase reprieves, -1
        puti 0, lock_timer
        return

apply_gravity:
        enter
        if_any topped_out, 1, leave
        get r0, piece_place
        addi r0, r0, ROW
        get r1, piece_turn
        gosub piece_fits
        if_zero r0, .resting
        increase fall_timer, 1
        get r2, fall_timer
        get r3, pad_held
        andi r3, r3, PAD_DOWN
        if_zero r3, .by_level
        if_lti r2, SOFT_DROP_FRAMES, .by_level
        call1 add_points, 1
        jump .fall
.by_level:
        get r0, level
        if_lei r0, TOP_SPEED_LEVEL, .look_up
        loadi r0, TOP_SPEED_LEVEL
.look_up:
        load_byte r0, r0, frames_for_row - 1
        if_lt r2, r0, leave
.fall:  puti 0, fall_timer
        call2 try_move, ROW, 0
        gosub reprieve
        return
.resting:
        increase lock_timer, 1
        get r0, lock_timer
        if_lti r0, LOCK_FRAMES, leave
        gosub lock_piece
        return

; Drops the piece all the way, for two points a row.
drop_piece:
        enter
        loadi r2, 0
.row:   call2 try_move, ROW, 0
        if_zero r0, .landed
        addi r2, r2, 2
        jump .row
.landed:
        move r0, r2
        gosub add_points
        gosub lock_piece
        return

lock_piece:
        enter
        get r0, piece_place
        addi r0, r0, well
        get r1, piece_shape
        gosub stamp_piece
        puti 0, piece_shape
        gosub find_full_rows
        if_zero r0, .no_lines
        gosub score_lines
        gosub wipe_full_rows
        gosub advance_level
        gosub take_typed_key            ; A late space must not drop a piece that the player has not seen.
        gosub next_piece
        return
.no_lines:
        play_effect lock_sound          ; On top of the lines' sound, it would take a voice too many from the music.
        gosub next_piece
        return

; Lists the full rows from the top down. r0 = how many there are.
find_full_rows:
        enter
        loadi r1, FIRST_OPEN
        loadi r2, 0
.row:   move r0, r1
        gosub row_is_full
        if_zero r0, .next
        muli r3, r2, 4
        store r1, r3, full_rows
        addi r2, r2, 1
.next:  count_up r1, ROW, FLOOR, .row
        put r2, full_count
        return_with r2

; Rewards r0 lines.
score_lines:
        enter
        move r2, r0
        get r1, lines
        add r1, r1, r2
        put r1, lines
        muli r0, r2, 4
        load r0, r0, line_points - 4
        get r1, level
        gosub multiply
        gosub add_points
        gosub draw_reward
        if_eqi r2, 4, .four
        muli r0, r2, 4
        load r0, r0, line_semitones - 4
        play_effect_at line_sound, r0
        return
.four:  play_effect four_sound
        return

add_points:
        enter
        get r1, score
        add r1, r1, r0
        put r1, score
        get r2, best
        if_le r1, r2, leave
        put r1, best
        save_best BEST_SLOT, r1
        return

; The full rows flash, vanish from the middle outwards, and close up.
wipe_full_rows:
        enter
        call2 paint_full_rows, FLASH, COLUMNS / 2
        call1 show_for, 6
        loadi r1, 1
.widen: call1 paint_full_rows, EMPTY
        call1 show_for, 3
        count_up r1, 1, COLUMNS / 2 + 1, .widen
        loadi r1, full_rows
        get r2, full_count
.row:   load r0, r1, 0
        gosub remove_row
        addi r1, r1, 4
        count_down r2, .row
        call1 show_for, 1
        return

; Sets r1 cells on each side of the middle of the full rows to tile r0.
paint_full_rows:
        enter
        move r3, r1
        move r1, r0
        add r2, r3, r3
        loadi r4, full_rows
        get r5, full_count
.row:   load r0, r4, 0
        addi r0, r0, well + COLUMNS / 2
        sub r0, r0, r3
        gosub fill_bytes
        addi r4, r4, 4
        count_down r5, .row
        return

advance_level:
        enter
        get r0, lines
        loadi r1, LINES_IN_LEVEL
        gosub divide
        get r1, first_level
        add r0, r0, r1
        get r1, level
        if_eq r0, r1, leave
        put r0, level
        play_effect level_sound
        return

pause:  enter
        pause_music 1
        play_effect pause_sound
        gosub draw_banner
        write draw_centred, WELL_MIDDLE, BANNER_Y + 14, "PAUSED", 2, GOLD
        write draw_centred, WELL_MIDDLE, BANNER_Y + 38, "Start resumes", 1, SNOW
        gosub wait_for_start
        pause_music 0
        return

; Turns the stack to stone from the floor up, and waits for the player.
game_over:
        enter
        stop_music
        play_effect over_sound
        loadi r1, FLOOR
        loadi r2, STONE
.cell:  addi r1, r1, -1
        load_byte r0, r1, well
        if_zero r0, .next
        store_byte r2, r1, well
.next:  andi r0, r1, ROW - 1
        if_nonzero r0, .cell
        call1 show_for, 2
        if_gti r1, FIRST_SEEN, .cell
        gosub draw_banner
        write draw_centred, WELL_MIDDLE, BANNER_Y + 14, "GAME OVER", 2, GOLD
        write draw_centred, WELL_MIDDLE, BANNER_Y + 38, "Start plays again", 1, SNOW
        gosub wait_for_start
        return
