; Title: Pong
; About: Beat the computer to seven points. The ends of your bat send the ball off steeply, and every hit is faster.
; Controls: Tap up and down, or W and S, to move the left bat. Space pauses, Enter starts.
; Touch controls: Tap up and down to move the left bat. Space pauses, Enter starts.
; Touch buttons: {up} {down} Space Enter
        .radix 10
        .include "pictures"
        .include "random"

; A bat's position is that of its picture, which has a dark row at each end to wipe its trail.
bat_height = 12
bat_highest = 1
bat_lowest = screen_height - 1 - bat_height
bat_middle = (screen_height - bat_height) / 2
player_x = 2
computer_x = 124
tap_distance = 6                        ; Keys have no releases, so each press is worth this many pixels.

ball_size = 2
ball_highest = 1
ball_lowest = screen_height - 1 - ball_size
serve_speed = 7
winning_score = 7

        .data
ball_x: .space 7
ball_y: .space 6
leftward: .space 1
slope:  .space 3                        ; Eighths of a pixel up or down for each pixel across.
upward: .space 1                        ; Follows the slope, so that one number sets both.
speed:  .space 4                        ; Eighths of a pixel across in each frame.
x_fraction: .space 4
y_fraction: .space 3
serve_timer: .space 6
second_half: .space 1                   ; Set in the second of the ball's two chances to move in a frame.

player_y: .space 6
player_upward: .space 1
glide:  .space 3                        ; Pixels that the player's bat has still to go.
wanted: .space 2
computer_y: .space 6
computer_rests: .space 1
bat_y:  .space 6                        ; The bat that `measure` and `move_bat` work on.
bat_upward: .space 1
offset: .space 6
player_score: .space 3
computer_score: .space 3

rising = 8
        .align 16 * 4
rebounds:                               ; The slope and direction for each place on a bat, from the top.
        .number 4, rising + 6, rising + 6, rising + 4, rising + 4, rising + 2, 0, 2, 4, 4, 6, 6

ball:   .bits 11 11
no_ball: .bits 00 00
bat:    .bits 00
        .fill 2 * (bat_height - 2), 1
        .bits 00
net:
    .rept 11
        .bits 0110
    .endr
        .align 8 * 32
numerals: .image "pong/numerals.png"    ; 0 to 7, each 4 by 8.
court:  .image "pong/court.png"
        .align 2 * 2048
verdicts: .image "pong/you-lose.png"
        .align 2048
        .image "pong/you-win.png"

        .data screen
        .image "pong/title.png"
        .text

title:  landing
        wait_key
        key_is key_enter
        jump_if_0 title

        move_pen 0, 0
        slowly
        draw court, screen_width, screen_height
        set player_y, bat_middle, 6
        set computer_y, bat_middle, 6
        set player_score, 0, 3
        set computer_score, 0, 3
        set leftward, 1, 1

; The ball keeps its direction, and so goes to whoever lost the point.
serve:  landing
        set ball_x, 63, 7
        set ball_y, 23, 6
        set speed, serve_speed, 4
        set slope + 2, 0, 1
        copy slope, random, 2
        copy upward, random + 2, 1
        set serve_timer, 50, 6

frame:  landing
        call draw_court
        equal_to player_score, winning_score, 3
        jump_if_1 game_over
        equal_to computer_score, winning_score, 3
        jump_if_1 game_over
        copy pen_x, ball_x, 13          ; And the y of each, which follows its x.
        draw ball, ball_size, ball_size
        poll
        key_is key_space
        jump_if_0 .play
        wait_key
.play:  landing
        stir_random
        draw no_ball, ball_size, ball_size

move_player:
        read_direction wanted
        and_bit wanted + vertical
        jump_if_0 .glide
        copy player_upward, wanted + backward, 1
        set glide, tap_distance, 3
.glide: landing
        equal_to glide, 0, 3
        jump_if_1 move_computer
        decrement glide, 3
        copy bat_y, player_y, 6
        copy bat_upward, player_upward, 1
        call move_bat
        copy player_y, bat_y, 6

; The computer can be beaten: it waits until the ball has crossed the net, and has half the player's speed.
move_computer: landing
        flip computer_rests
        or_bit leftward
        jump_if_1 hold_serve
        jump_unless ball_x + 6, hold_serve
        copy bat_y, computer_y, 6
        call measure
        jump_if bat_upward, .move
        less_than offset, 8, 6
        jump_if_0 .move
        less_than offset, 3, 6
        jump_if_0 hold_serve
        STR bat_upward
.move:  landing
        call move_bat
        copy computer_y, bat_y, 6

hold_serve: landing
        repeat serve_timer, 6, frame
        set serve_timer, 0, 6

; The ball moves a pixel at a time, so that at no speed can it skip over a bat or a wall.
fly:    landing
        add x_fraction, speed, 4
        jump_if_0 fly_on
        nudge ball_x, leftward, 7
        add y_fraction, slope, 3
        jump_if_0 meet_bats
        equal_to ball_y, ball_highest, 6
        jump_if_0 .floor
        set upward, 0, 1
.floor: landing
        equal_to ball_y, ball_lowest, 6
        or_bit upward
        STR upward
        nudge ball_y, upward, 6

meet_bats: landing
        copy bat_y, player_y, 6
        equal_to ball_x, player_x + ball_size, 7
        jump_if_1 .level
        copy bat_y, computer_y, 6
        equal_to ball_x, computer_x - ball_size, 7
        jump_if_0 judge
.level: landing
        call measure
        less_than offset, bat_height - 1, 6
        jump_if_0 judge
        flip leftward
        load_item slope, rebounds, offset, 4, 4
        copy slope, random, 1           ; A little luck, or a rally could repeat for ever.
        increment speed, 4
        jump_if_0 judge
        set speed, 15, 4

judge:  landing
        equal_to ball_x, 0, 7
        jump_if_1 computer_scores
        equal_to ball_x, screen_width - ball_size, 7
        jump_if_1 player_scores
fly_on: landing
        repeat second_half, 1, frame
        jump fly

computer_scores: landing
        increment computer_score, 3
        jump serve

player_scores: landing
        increment player_score, 3
        jump serve

; The last ball was going left only if the player missed it.
game_over: landing
        flip leftward
        move_pen 30, 16
        slowly
        draw_item verdicts, leftward, 1, verdicts.width, verdicts.height
        jump title

; Moves bat_y one pixel, as bat_upward says, unless a wall is in the way.
move_bat: routine
        equal_to bat_y, bat_highest, 6
        and_bit bat_upward
        jump_if_1 .done
        jump_if bat_upward, .move
        equal_to bat_y, bat_lowest, 6
        jump_if_1 .done
.move:  landing
        nudge bat_y, bat_upward, 6
.done:  landing
        return

; Finds the ball's offset below bat_y. If it is above instead, bat_upward is 1 and the offset is large.
measure: routine
        copy offset, ball_y, 6
        subtract offset, bat_y, 6
        STR bat_upward
        return

; The ball rubs out whatever it crosses, so all of this is drawn in every frame.
draw_court: routine
        move_pen 63, 2
        draw net, 1, 44
        move_pen 53, 4
        draw_item numerals, player_score, 3, 4, 8
        set pen_x, 70, 7
        draw_item numerals, computer_score, 3, 4, 8
        set pen_x, player_x, 7
        copy pen_y, player_y, 6
        call draw_bat
        set pen_x, computer_x, 7
        copy pen_y, computer_y, 6
        call draw_bat
        return

draw_bat: routine
        draw bat, 2, bat_height
        return
