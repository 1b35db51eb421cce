; The wall. A brick is an index into `bricks`, which holds a kind for each.

brick_width     = 64
brick_height    = 24
brick_columns   = 12
brick_rows      = 8
bricks_top      = field_top + 2 * brick_height

; The kinds from 0 to 7 are plain colours.
no_brick        = -1
cracked         = 8
armoured        = 9                             ; a hit makes it cracked
solid           = 10                            ; nothing breaks it
brick_letters:  .string "roygcbvp-A#"           ; how levels.asm writes each kind
brick_faces:    .word red,  orange, yellow, green, cyan, blue, purple, pink, grey,   silver, slate
brick_lights:   .word 0xF2, 0xF9,   0xFE,   0x9E,  0xBF, 0x97, 0xD3,   0xF7, silver, white,  grey
brick_shades:   .word 0x80, 0xA8,   0xB0,   0x10,  0x12, 0x06, 0x66,   0xA5, slate,  grey,   navy
        picture crack_picture "crack.png"

        array bricks brick_columns*brick_rows
        variable bricks_left                    ; that can be broken

kind_of_letter: take .letter                    ; ( letter -- kind )
        lit 0 lit solid+1 for .kind
            get .kind get_item brick_letters get .letter if_equal get .kind return end
        next
        lit no_brick return

; Lays the level's bricks, a row at a time.
build_wall:
        get level lit level_count modulo lit brick_columns*brick_rows * lit levels + take .letters
        set bricks_left 0
        lit 0 lit brick_columns*brick_rows for .brick
            get .letters get .brick + @ call kind_of_letter
            dup get .brick put_item bricks
            dup lit 0 lit solid call within add_to bricks_left
            lit no_brick if_different get .brick call draw_brick end
            get .brick 1+ lit brick_columns modulo if_zero
                get .brick lit brick_columns divide get_item row_pitches  play_effect_at row_sound, stack
                lit 3 call wait_frames
            end
        next
        return

brick_box:                                      ; ( brick -- x y width height ) Without the gap around it.
        lit brick_columns /mod
        push lit brick_width * lit field_left+1 + pop lit brick_height * lit bricks_top+1 +
        lit brick_width-2 lit brick_height-2 return

draw_brick: take .brick                         ; ( brick -- )
        get .brick get_item bricks take .kind
        get .kind get_item brick_faces put ink
        get .brick call brick_box call rectangle
        get .brick call brick_box get .kind get_item brick_lights get .kind get_item brick_shades lit 2 call edges
        get .kind lit cracked if_equal get .brick call brick_box drop2 lit crack_picture call sprite end
        return

; ( x y -- flag ) Hits the brick at that pixel, and tells whether there was one.
strike: take2 .x .y
        get .y lit bricks_top lit brick_rows*brick_height call within if_zero lit 0 return end
        get .y lit bricks_top - lit brick_height divide lit brick_columns *
        get .x lit field_left - lit brick_width divide + take .brick
        get .brick get_item bricks take .kind
        get .kind lit no_brick if_equal lit 0 return end
        get .kind lit armoured if_less
            get .brick call break_brick
        else
            play_effect armour_sound
            get .kind lit armoured if_equal
                lit cracked get .brick put_item bricks
                get .brick call draw_brick
            end
        end
        lit 1 return

break_brick: take .brick                        ; ( brick -- ) Higher rows score more and sound higher.
        lit brick_rows get .brick lit brick_columns divide - take .height
        get .height lit 10 * call add_score
        get .height 1- get_item row_pitches  play_effect_at brick_sound, stack
        get .brick call brick_box drop2
        dup2 get .brick get_item bricks get_item brick_faces call throw_sparks
        call offer_capsule
        lit no_brick get .brick put_item bricks
        decrement bricks_left
        get .brick call brick_box jump erase
