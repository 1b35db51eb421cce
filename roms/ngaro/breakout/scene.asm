; The walls, the stars, the scores and the messages.

wall            = 16                            ; its thickness
field_left      = wall
field_right     = screen_width - wall
field_top       = 48
star_count      = 70
most_lives      = 6
best_slot       = 0                             ; in the saved data

        variable score
        variable best
        variable level                          ; from 0
        variable lives
        array shown_scores 4                    ; those four, as they are on the screen
        array star_xs star_count
        array star_ys star_count

add_score:                                      ; ( points -- ) A new best is saved at once, in case the player quits.
        add_to score
        get score get best if_greater
            get score put best
            save_best best_slot, [best]
        end
        return

scatter_stars:
        lit 0 lit star_count for .star
            lit field_right-field_left-2 call random_below lit field_left + get .star put_item star_xs
            lit bat_top-field_top-2 call random_below lit field_top + get .star put_item star_ys
        next
        return

draw_star: take .star                           ; ( star -- )
        get .star lit 3 and if set ink slate else set ink grey end
        get .star get_item star_xs get .star get_item star_ys lit 2 lit 2 jump rectangle

erase:  take4 .x .y .width .height              ; ( x y width height -- ) Back to the starry sky.
        set ink black
        call .box call rectangle
        lit 0 lit star_count for .star
            get .star get_item star_xs get .star get_item star_ys call .box call inside if
                get .star call draw_star
            end
        next
        return
.box:   get .x get .y get .width get .height return

; Takes two frames.
draw_arena:
        call clear_screen
        call forget_bat
        lit 0 lit star_count for .star get .star call draw_star next
        lit 0 lit field_top-wall lit screen_width lit wall call .girder
        lit 0 lit field_top lit wall lit screen_height-field_top call .girder
        lit field_right lit field_top lit wall lit screen_height-field_top call .girder
        call next_frame
        text_size 1 1  set ink grey
        lit 16 lit 9 call text_at   say "SCORE"
        lit 232 lit 9 call text_at  say "BEST"
        lit 456 lit 9 call text_at  say "WALL"
        lit 624 lit 9 call text_at  say "LIVES"
        lit -1 lit shown_scores lit 4 call fill_cells
        call draw_scores
        jump next_frame
.girder: take4 .x .y .width .height
        set ink slate
        get .x get .y get .width get .height call rectangle
        get .x get .y get .width get .height lit grey lit navy lit 3 jump edges

draw_scores:
        text_size 2 2
        get score lit 0 lit 64 call .changed if  set ink white  get score lit 6 call print_digits  end
        get best lit 1 lit 272 call .changed if  set ink yellow  get best lit 6 call print_digits  end
        get level lit 2 lit 496 call .changed if  set ink cyan  get level 1+ call print_number  end
        get lives lit 3 lit 672 call .changed if
            set ink pink
            lit 0 get lives for .life  lit 0x2665 call print_character lit 2 add_to text_x  next
        end
        return
.changed: take3 .value .index .x                ; ( value index x -- flag ) If so, clears its place and goes there.
        get .index get_item shown_scores get .value if_equal lit 0 return end
        get .value get .index put_item shown_scores
        set ink black
        get .x lit 0 lit 112 lit field_top-wall call rectangle
        get .x lit 0 call text_at
        lit 1 return

message_top = 312

message_box:                                    ; ( -- x y width height ) It lies below the lowest bricks.
        lit 240 lit message_top lit 320 lit 72 return

show_message:                                   ; ( heading advice -- ) The heading is in the colour of the ink.
        take2 .heading .advice
        text_size 3 3
        lit screen_width/2 lit message_top get .heading call print_centred
        text_size 1 1  set ink silver
        lit screen_width/2 lit message_top+54 get .advice jump print_centred

hide_message:
        call message_box jump erase
