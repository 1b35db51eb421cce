; Title: Breakout
; About: Knock down six walls of bricks with a bat and ball. Catch
;   capsules for a wide bat, three balls or an extra life.
; Controls: Mouse or arrows move the bat. Click or {a} serves. {start} pauses.
; Touch controls: Drag, or use the arrows, to move the bat. A tap or {a} serves. {start} pauses.
; Touch buttons: {left} {right} {a} {start}

; Bricks, bat and text are drawn when they change. Balls, capsules and sparks are drawn last in each frame, and what
; was under them is put back first in the next, so the rest of the game never sees them on the screen.

        .include "card"
        .include "random"
        .include "text"
        .include "game"
        jump main

        .include "breakout/scene.asm"
        .include "breakout/bricks.asm"
        .include "breakout/bat.asm"
        .include "breakout/balls.asm"
        .include "breakout/falling.asm"
        .include "breakout/levels.asm"
        .include "breakout/sounds.asm"

serve_buttons = mouse_left | pad_a | pad_start
first_lives = 3

main:   load_number [best], best_slot
        call scatter_stars
        call draw_title
        repeat
            call wait_for_button
            call play_game
            call end_game
        again

wait_for_button:
        repeat
            call next_frame
            lit random_port in call stir
            get pressed lit serve_buttons and if return end
        again

play_game:
        stop_sound                              ; the last game's jingle may still be playing
        set score 0  set level 0  set lives first_lives
        call start_level
        repeat
            call serve
            call rally
            get bricks_left if call lose_life else call finish_level end
            get lives while
        again
        return

start_level:
        call draw_arena
        jump build_wall

finish_level:
        lit 500 call add_score
        call draw_scores
        set ink green  quote "Wall cleared!" quote "500 bonus points" call show_message
        pause_music 1
        play_effect cleared_jingle
        lit 94 call wait_frames
        increment level
        jump start_level

lose_life:
        decrement lives
        call draw_scores
        play_effect miss_sound
        lit 32 jump wait_frames

; The ball rides on the bat until the player lets it go.
serve:  set bat_width narrow_bat
        call clear_falling
        call reset_speed
        play_music theme                        ; or lets it go on, after the jingle for a wall
        set ink white  quote "Ready" quote "Click or press button A to serve" call show_message
        repeat
            call move_bat
            call hold_ball
            call show_frame
            get pressed lit serve_buttons and if
                play_effect serve_sound
                jump hide_message
            end
        again

; Plays until the last ball or the last brick is gone.
rally:  repeat
            call move_bat
            call move_balls
            call move_falling
            call draw_scores
            get ball_count while
            get bricks_left while
            call show_frame
            get pressed lit pad_start and if call pause end
        again
        return

pause:  pause_music 1
        call message_box call save_area
        set ink white  quote "Paused" quote "Click or press Start to go on" call show_message
        call draw_moving
        call wait_for_button
        pause_music 0
        jump restore_areas

show_frame:
        call draw_moving
        call next_frame
        jump restore_areas

draw_moving:
        call draw_falling
        jump draw_balls

end_game:
        stop_music
        play_effect over_jingle
        set ink red  quote "Game over" quote "Click or press Start to play again" jump show_message

; Text is dear, so the title is spread over several frames.
draw_title:
        call draw_arena
        text_size 10 7
        lit 80 lit 72 call text_at
        lit 0 lit 8 for .letter
            get .letter get_item brick_faces put ink
            get .letter get_item .name call print_character
            call next_frame
        next
        text_size 1 1
        lit 0 lit capsule_kinds for .kind
            get .kind lit 168 * lit 88 + take .x
            get .x lit 228 lit capsule_pictures get .kind call nth_sprite
            set ink silver
            get .x lit capsule_width+8 + lit 228 call text_at
            get .kind get_item capsule_names call print
            call next_frame
        next
        lit screen_width/2 lit 420 quote "The mouse or the arrows move the bat. Its ends aim the ball. Start pauses."
        call print_centred
        call next_frame
        set ink yellow  quote "Six walls" quote "Click or press Start to play" jump show_message
.name:  .byte "BREAKOUT"
