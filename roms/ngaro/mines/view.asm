; The buttons, the field and the status line. Each remembers how it looks, and is drawn only when that changes.

tile            = 32
bar_height      = 52
status_top      = 448
button_top      = 10
button_height   = 32

grass           = 0b011_101_01
grass_light     = 0b100_110_01
grass_dark      = 0b010_100_00
sand            = 0b111_110_10
sand_dark       = 0b110_101_10

; The looks of a square. Those from 0 to 8 are a dug square with that many mines near.
looks_covered   = 9
looks_flagged   = 10                            ; this and the next three are in the order of the icons
looks_mined     = 11
looks_mistaken  = 12
looks_exploded  = 13
unknown         = -1

        pictures icons "icons.png" 5
flag_icon       = 0
spade_icon      = 4

number_colours: .word 0, 0b000_010_11, 0b000_100_00, 0b110_000_00, 0b011_000_10
                .word 0b100_001_00, 0b000_100_10, black, slate

button_count = 6
button_keys:    .word 'd', 'f', '1', '2', '3', 'n'
button_lefts:   .word  16, 112, 428, 504, 580, 688
button_widths:  .word  96,  96,  76,  76,  76,  96
button_labels:  .word .dig, .flag, .easy, .medium, .hard, .new
.dig:           .string "   Dig"
.flag:          .string "   Flag"
.easy:          .string "Easy"
.medium:        .string "Medium"
.hard:          .string "Hard"
.new:           .string "New game"

messages:       .word .fresh, .playing, .won, .lost     ; by state
.fresh:         .string "Dig anywhere: the first is safe. A number counts the mines that touch it."
.playing:       .string "Space swaps Dig and Flag. Click a fully flagged number to dig round it."
.won:           .string "Cleared! N for a new game."
.lost:          .string "Boom! N to try again."
message_colours: .word silver, silver, green, orange

        array square_looks square_count
        array button_looks button_count
        variable status_look
        variable field_left
        variable field_top

field_box:                                      ; ( -- x y width height )
        get field_left get field_top get columns lit tile * get rows lit tile * return

button_box:                                     ; ( button -- x y width height )
        dup get_item button_lefts lit button_top rot get_item button_widths lit button_height return

; ( look address -- flag ) Notes the look, and tells whether it differs from the one that was there.
look_changed:
        dup2 @ xor push ! pop return

draw_background:
        lit screen_width get columns lit tile * - lit 2 divide put field_left
        lit bar_height+status_top get rows lit tile * - lit 2 divide put field_top
        lit unknown lit square_looks lit square_count call fill_cells
        lit unknown lit button_looks lit button_count call fill_cells
        set status_look unknown
        call clear_screen
        set ink navy
        lit 0 lit 0 lit screen_width lit bar_height call rectangle
        call field_box take4 .x .y .width .height
        get .x lit 4 - get .y lit 4 - get .width lit 8 + get .height lit 8 + lit slate lit grey lit 4 jump edges

draw_changes:
        lit draw_square call for_each_square
        lit 0 lit button_count for .button get .button call draw_button next
        call draw_counters
        jump draw_status

look_of: take .square                           ; ( square -- look )
        get .square get_item covers take .cover
        get .square get_item mined take .mined
        get .cover lit dug if_equal
            get .mined if lit looks_exploded else get .square get_item mines_near end
            return
        end
        get .cover lit flagged if_equal lit looks_flagged else lit looks_covered end
        get state lit lost if_equal
            get .mined if
                get .cover lit covered if_equal drop lit looks_mined end
            else
                get .cover lit flagged if_equal drop lit looks_mistaken end
            end
        end
        return

draw_square: take .square                       ; ( square -- )
        get .square call look_of take .look
        get .look get .square lit square_looks + call look_changed if_zero return end
        get .square call place_of
        lit tile * get field_top + take .y
        lit tile * get field_left + take .x
        get .x get .y get .look call draw_ground
        get .look lit 1 lit 8 call within if
            get .x lit 7 + get .y lit 1 + get .look call draw_count
        end
        get .look lit looks_flagged if_at_least
            get .x lit 4 + get .y lit 4 + lit icons get .look lit looks_flagged - call nth_sprite
        end
        return

draw_ground: take3 .x .y .look                  ; ( x y look -- )
        get .look lit looks_covered if_less
            set ink sand  call .box call rectangle
            call .box lit sand_dark lit sand_dark lit 1 jump edges
        end
        get .look lit looks_exploded if_equal set ink red else set ink grass end
        call .box call rectangle
        call .box lit grass_light lit grass_dark lit 2 jump edges
.box:   get .x get .y lit tile lit tile return

draw_count: take3 .x .y .count                  ; ( x y count -- ) Twice, a pixel apart, to make it bold.
        text_size 2 2
        get .count get_item number_colours put ink
        lit 0 lit 2 for .shift
            get .x get .shift + get .y call text_at
            get .count call print_number
        next
        return

is_chosen:                                      ; ( button -- flag )
        dup get flagging =jump .yes
        dup get level lit 2 + =jump .yes
        drop lit 0 return
.yes:   drop lit 1 return

draw_button: take .button                       ; ( button -- )
        get .button call is_chosen take .chosen
        get .chosen get .button lit button_looks + call look_changed if_zero return end
        get .chosen if set ink yellow else set ink slate end
        get .button call button_box call rectangle
        get .button call button_box
        get .chosen if lit orange lit orange else lit grey lit black end
        lit 2 call edges
        get .button get_item button_lefts take .left
        get .button lit 2 if_less
            get .left lit 12 + lit button_top+4 lit icons
            get .button if lit flag_icon else lit spade_icon end
            call nth_sprite
        end
        text_size 1 1
        get .chosen if set ink black else set ink white end
        get .button get_item button_widths lit 2 divide get .left +  lit button_top+8
        get .button get_item button_labels jump print_centred

draw_counters:
        set ink navy
        lit 224 lit 0 lit 192 lit bar_height call rectangle
        get mine_count get flag_count -  quote "Mines" lit 240 call .counter
        get moves  quote "Moves" lit 336
.counter: take .x                               ; ( n label x -- )
        text_size 1 1  set ink silver
        get .x lit 2 call text_at call print
        text_size 2 2  set ink white
        get .x lit 18 call text_at jump print_number

draw_status:
        get state lit status_look call look_changed if_zero return end
        set ink navy
        lit 0 lit status_top lit screen_width lit screen_height-status_top call rectangle
        get state lit won if_at_least text_size 2 2 lit status_top else text_size 1 1 lit status_top+8 end
        lit 16 swap call text_at
        get state get_item message_colours put ink
        get state get_item messages call print
        get level get_item best_moves if
            text_size 1 1  set ink yellow
            lit 664 lit status_top+8 call text_at
            say "Best: " get level get_item best_moves call print_number say " moves"
        end
        return
