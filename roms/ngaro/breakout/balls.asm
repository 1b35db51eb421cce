; The balls. Their positions and speeds are in 256ths of a pixel.

fraction        = 8                             ; bits
ball_size       = 12
most_balls      = 3
slowest_ball    = 4 << fraction
fastest_ball    = 10 << fraction                ; less than a ball's size, so that none can jump past a corner
flattest        = 220                           ; the largest heading_x
        picture ball_picture "ball.png"

; The ball that is being worked on is copied here from `balls`, and back.
        variable ball_x                         ; its top left
        variable ball_y
        variable heading_x                      ; with heading_y, a direction 256 long
        variable heading_y
ball_cells = 4
        array balls most_balls*ball_cells
        variable ball_count
        variable ball_speed

load_ball:                                      ; ( index -- )
        lit ball_cells * lit balls + lit ball_x lit ball_cells jump copy_cells

store_ball:                                     ; ( index -- )
        lit ball_cells * lit balls + lit ball_x swap lit ball_cells jump copy_cells

ball_pixel:                                     ; ( -- x y )
        get ball_x lit fraction >> get ball_y lit fraction >> return

reset_speed:
        get level lit 64 * lit slowest_ball+192 + lit fastest_ball call minimum put ball_speed return

; ( heading_x -- ) Sends the ball upwards. It never goes straight up, where it could bounce for ever.
aim:    dup call absolute lit 24 if_less
            lit 0 if_less lit -24 else lit 24 end
        end
        dup put heading_x
        dup * lit 256*256 swap - call square_root negate put heading_y
        return

hold_ball:
        get bat_x lit ball_size/2 - lit fraction << put ball_x
        set ball_y (bat_top-ball_size)<<fraction
        get bat_x lit screen_width/2 if_greater lit -100 else lit 100 end call aim
        set ball_count 1
        lit 0 jump store_ball

; Adds balls where the first one is, up to the most there can be.
split_ball:
        get ball_count if_zero return end
        lit 0 call load_ball
        get ball_count lit most_balls for .ball
            get .ball lit 1 and if lit -150 else lit 150 end call aim
            get .ball call store_ball
        next
        set ball_count most_balls
        return

move_balls:
        get ball_count  set ball_count 0
        lit 0 swap for .ball
            get .ball call load_ball
            call move_across
            call move_up_or_down
            call meet_bat
            get ball_y lit screen_height<<fraction if_less
                get ball_count call store_ball
                increment ball_count
            end
        next
        return

stride:                                         ; ( heading -- distance )
        get ball_speed * lit 256 divide return

; The ball moves along one axis at a time. If its leading edge meets something, the move is taken back and reversed.
move_across:
        get ball_x take .before
        get heading_x call stride add_to ball_x
        call ball_pixel take2 .x .y
        get heading_x lit 0 if_greater lit ball_size-1 add_to .x end
        get .x lit field_left lit field_right-field_left call within if
            get .x get .y  get .x get .y lit ball_size-1 +  call strike_edge if_zero return end
        else
            play_effect wall_sound
        end
        get .before put ball_x
        get heading_x negate put heading_x
        return

move_up_or_down:
        get ball_y take .before
        get heading_y call stride add_to ball_y
        call ball_pixel take2 .x .y
        get heading_y lit 0 if_greater lit ball_size-1 add_to .y end
        get .y lit field_top if_at_least
            get .x get .y  get .x lit ball_size-1 + get .y  call strike_edge if_zero return end
        else
            play_effect wall_sound
            ; The ceiling is a little rough, or the ball could be caught in a loop above bricks that never break.
            get heading_x lit 9 call random_below + lit 4 - lit -flattest lit flattest call clamp call aim
        end
        get .before put ball_y
        get heading_y negate put heading_y
        return

strike_edge:                                    ; ( x y x y -- flag ) Tries two corners, and hits one brick at most.
        call strike if drop2 lit 1 return end
        jump strike

; The further from its middle the bat is hit, the flatter the ball leaves. Each hit makes it a little faster.
meet_bat:
        get heading_y lit 0 if_less return end
        call ball_pixel
        call bat_left lit ball_size - lit bat_top-ball_size get bat_width lit ball_size + lit bat_height+4
        call inside if
            call ball_pixel drop lit ball_size/2 + get bat_x -
            lit 2*flattest * get bat_width lit ball_size + divide call aim
            get ball_speed lit 20 + lit fastest_ball call minimum put ball_speed
            play_effect bat_sound
        end
        return

draw_balls:
        lit 0 get ball_count for .ball
            get .ball call load_ball
            call ball_pixel lit ball_picture call save_under_sprite
            call ball_pixel lit ball_picture call sprite
        next
        return
