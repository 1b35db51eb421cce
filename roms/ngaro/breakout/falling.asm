; What falls from a broken brick: sparks, and now and then a capsule with a gift in it.

capsule_width   = 40
capsule_height  = 16
capsule_kinds   = 4
capsule_odds    = 4                             ; one brick in so many drops one, if none is falling
        pictures capsule_pictures "capsules.png" capsule_kinds
capsule_gifts:  .word widen_bat, split_ball, slow_ball, add_life
capsule_draw:   .word 0, 0, 0, 1, 1, 1, 1, 2, 2, 3      ; the kinds, as often as they should come
capsule_draws   = $ - capsule_draw
capsule_names:  .word .wide, .split, .slow, .life
.wide:          .string "Wide bat"
.split:         .string "Three balls"
.slow:          .string "Slow ball"
.life:          .string "Extra life"

        variable capsule_falling
        variable capsule_kind
        variable capsule_x
        variable capsule_y

; Sparks are measured like balls, in 256ths of a pixel. New ones take the places of the oldest.
spark_count     = 24
sparks_a_brick  = 8
spark_size      = 4
gravity         = 48
        array spark_frames spark_count          ; how long each has left
        array spark_colours spark_count
        array spark_xs spark_count
        array spark_ys spark_count
        array spark_speeds_x spark_count
        array spark_speeds_y spark_count
        variable next_spark

clear_falling:
        set capsule_falling 0
        lit 0 lit spark_frames lit spark_count jump fill_cells

offer_capsule:                                  ; ( x y -- ) From the brick whose top left that is.
        lit capsule_odds call random_below get capsule_falling or if drop2 return end
        put capsule_y  lit (brick_width-capsule_width)/2 + put capsule_x
        lit capsule_draws call random_below get_item capsule_draw put capsule_kind
        set capsule_falling 1
        return

throw_sparks: take3 .x .y .colour               ; ( x y colour -- )
        get next_spark dup lit sparks_a_brick + for .spark
            lit 12 call random_below lit 14 + get .spark put_item spark_frames
            get .colour get .spark put_item spark_colours
            lit brick_width call random_below get .x + lit fraction << get .spark put_item spark_xs
            lit brick_height call random_below get .y + lit fraction << get .spark put_item spark_ys
            lit 1024 call random_below lit 512 - get .spark put_item spark_speeds_x
            lit 640 call random_below negate get .spark put_item spark_speeds_y
        next
        get .spark lit spark_count modulo put next_spark
        return

.macro add_to_item name                         ; ( n index -- )
        lit name + tuck @ + swap !
.endm

move_falling:
        lit 0 lit spark_count for .spark
            get .spark get_item spark_frames if
                lit -1 get .spark add_to_item spark_frames
                lit gravity get .spark add_to_item spark_speeds_y
                get .spark get_item spark_speeds_x get .spark add_to_item spark_xs
                get .spark get_item spark_speeds_y get .spark add_to_item spark_ys
            end
        next
        get capsule_falling if jump move_capsule end
        return

move_capsule:
        lit 3 add_to capsule_y
        get capsule_y lit screen_height if_at_least set capsule_falling 0 end
        get capsule_x get capsule_y
        call bat_left lit capsule_width - lit bat_top-capsule_height
        get bat_width lit capsule_width + lit bat_height+capsule_height call inside if
            set capsule_falling 0
            lit 50 call add_score
            play_effect capsule_sound
            get capsule_kind get_item capsule_gifts execute
        end
        return

widen_bat:
        set bat_width wide_bat return

slow_ball:
        set ball_speed slowest_ball return

add_life:
        get lives 1+ lit most_lives call minimum put lives return

draw_falling:
        lit 0 lit spark_count for .spark
            get .spark get_item spark_frames if
                get .spark get_item spark_colours put ink
                call .box call save_area
                call .box call rectangle
            end
        next
        get capsule_falling if
            get capsule_x get capsule_y lit capsule_pictures call save_under_sprite
            get capsule_x get capsule_y lit capsule_pictures get capsule_kind call nth_sprite
        end
        return
.box:   get .spark get_item spark_xs lit fraction >>  get .spark get_item spark_ys lit fraction >>
        lit spark_size lit spark_size return
