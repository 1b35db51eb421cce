; Title: Snake
; About: Eat, grow, and keep clear of your own tail. The snake speeds up with every ten apples.
; Controls: Arrows or W A S D steer, Space pauses, Enter starts.
; Touch controls: Arrows steer, Space pauses, Enter starts.
; Touch buttons: arrows Space Enter
        .radix 10
        .include "digits"
        .include "random"

; The screen is a grid of tiles of 4 by 4 pixels. A cell is a 9-bit number: 5 bits of column, then 4 of row.
row = 5
right_wall = 26
bottom_wall = 11
first_tail = 5 << row | 4               ; Where field.png has the snake.
first_head = first_tail + 3

first_delay = 7                         ; Frames of rest between steps.
least_delay = 3
score_width = 10                        ; Enough of its three digits for a full field of 250 cells.

; The order of tiles.png.
body_tiles = 0                          ; + 4 * the direction in + the direction out
head_tiles = 16                         ; + the direction
tail_tiles = 20                         ; + the direction
empty_tile = 24
apple_tile = 25
crash_tile = 26

        .data
head:   .space 9
tail:   .space 9
has_apple: .space 1
heading: .space 2
wanted: .space 2                        ; The direction of the next step.
delay:  .space 4
timer:  .space 5
paused: .space 1
score:  .space 12
best:   .space 12
is_taken: .space 1
found_apple: .space 1
tile:   .space 5

        .align 32 * 16
tiles:  .image "snake/tiles.png"
        .align 512 * 2
trail:  .space 512 * 2                  ; For each cell, the way that the head left it. The tail follows these.
hints:  .image "snake/hints.png"        ; Two of 16 by 16: for play and for a pause.
field:  .image "snake/field.png"
banner: .image "snake/game-over.png"

        .data screen
        .image "snake/title.png"
        .text

.macro move cell, direction
        jump_if direction + vertical, .upright
        nudge cell, direction + backward, 5
        jump .done
.upright: landing
        nudge cell + row, direction + backward, 4
.done:  landing
.endm

; The screen is the map. Walls and the snake light a tile's pixel (1, 1), which goes to is_taken. If that is dark,
; only an apple lights the pixel above it, which goes to R.
.macro inspect cell
        patch_each .look, 2, 2, 2, cell, 5
        patch_each .look, 2, 2, 9, cell + row, 4
.look:  LDR screen + screen_width + 1
        STR is_taken
        LDR screen + 1
.endm

.macro pen_to cell
        copy pen_x + 2, cell, 5
        copy pen_y + 2, cell + row, 4
.endm

title:  landing
        wait_key
        key_is key_enter
        jump_if_0 title

        move_pen 0, 0
        slowly
        draw field, screen_width, screen_height
        set head, first_head, 9
        set tail, first_tail, 9
        set trail + 2 * first_tail, 0, 2 * (first_head - first_tail)
        set heading, direction_right, 2
        set delay, first_delay, 4
        set score, 0, 12
        STR has_apple                   ; `set` leaves R at 0.
        call show_scores

toggle_pause: landing
        flip paused
        move_pen 109, 31
        draw_item hints, paused, 1, 16, 16
        jump_unless paused, steer.turn

frame:  landing
        poll
        stir_random

; Tries just one cell for a missing apple, so that even a full field cannot hold up the frame.
offer_apple:
        jump_if has_apple, steer
        less_than random, right_wall, 5
        jump_if_0 steer
        less_than random + row, bottom_wall, 4
        jump_if_0 steer
        inspect random
        jump_if is_taken, steer
        STR has_apple
        set tile, apple_tile, 5
        pen_to random
        call draw_tile

steer:  landing
        jump_if_key key_space, toggle_pause
.turn:  landing
        read_direction wanted
        jump_if_0 .coast
        jump_if paused, toggle_pause
        ; A turn is made at once, so that the second of two quick keys never overwrites the first.
        LDR wanted + vertical
        xor_bit heading + vertical
        jump_if_1 advance
.coast: landing
        jump_if paused, frame
        repeat timer, 4, frame
        copy wanted, heading, 2

; Turns the old head into body, and moves on in the wanted direction.
advance: landing
        copy timer, delay, 4
        copy tile, wanted, 2
        copy tile + 2, heading, 2
        set tile + 4, body_tiles >> 4, 1
        call draw_head
        store_item trail, head, 9, wanted, 2
        copy heading, wanted, 2
        move head, heading
        call inspect_head
        jump_if is_taken, move_tail
        jump_if found_apple, eat

; The tail goes before the head is judged, since the head may take the cell that it leaves.
move_tail: landing
        set tile, empty_tile, 5
        call draw_tail
        call follow_trail
        move tail, tile
        call follow_trail
        call draw_tail
        call inspect_head
        jump_if is_taken, crash

show_head: landing
        set tile + 2, head_tiles >> 2, 3
        copy tile, heading, 2
        call draw_head
        jump frame

eat:    landing
        set has_apple, 0, 1
        increment_decimal score, 3
        equal_to score, 0, 4
        jump_if_0 .record
        equal_to delay, least_delay, 4
        jump_if_1 .record
        decrement delay, 4
.record: landing
        less best, score, score_width
        jump_if_0 .show
        copy best, score, score_width
.show:  landing
        call show_scores
        jump show_head

crash:  landing
        set tile, crash_tile, 5
        call draw_head
        set timer, 31, 5
.linger: landing
        poll
        repeat timer, 5, .linger
        move_pen 20, 12
        slowly
        draw banner, banner.width, banner.height
        jump title

inspect_head: routine
        inspect head
        STR found_apple
        return

; Chooses the tile for the tail's cell. Its low two bits are the way to go on.
follow_trail: routine
        set tile + 2, tail_tiles >> 2, 3
        load_item tile, trail, tail, 9, 2
        return

show_scores: routine
        move_pen 112, 8
        print_number score, 3
        move_pen 112, 23
        print_number best, 3
        return

draw_head: routine
        pen_to head
        call draw_tile
        return

draw_tail: routine
        pen_to tail
        call draw_tile
        return

draw_tile: routine
        set pen_x, 0, 2
        set pen_y, 0, 2
        draw_item tiles, tile, 5, 4, 4
        return
