; The buttons, the field and the status line. The card is fast enough to draw them all after each change.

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

icons:  .sheet "icons.png", 24, 24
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
.fresh:         .string "Dig anywhere: the first is safe. A number counts the mines that touch it. Right click flags."
.playing:       .string "Right click flags. Space swaps Dig and Flag. Click a fully flagged number to dig round it."
.won:           .string "Cleared! N for a new game."
.lost:          .string "Boom! N to try again."
message_colours: .word silver, silver, green, orange

        variable field_left
        variable field_top

field_box:                                      ; ( -- x y width height )
        get field_left get field_top get columns lit tile * get rows lit tile * return

button_box:                                     ; ( button -- x y width height )
        dup get_item button_lefts lit button_top rot get_item button_widths lit button_height return

centre_field:
        lit screen_width get columns lit tile * - lit 2 divide put field_left
        lit bar_height+status_top get rows lit tile * - lit 2 divide put field_top
        return

; ( x y width height face light dark thickness -- ) A box whose top and left edges are light, and the others dark.
draw_block: take4 .face .light .dark .edge
        take4 .x .y .width .height
        fill_rectangle [.x], [.y], [.width], [.height], [.dark]
        get .width get .edge -  get .height get .edge -
        dup2  fill_rectangle [.x], [.y], stack, stack, [.light]
        get .edge - put .height  get .edge - put .width
        get .x get .edge +  get .y get .edge +  fill_rectangle stack, stack, [.width], [.height], [.face]
        return

draw_everything:
        clear_screen navy
        fill_rectangle 0, bar_height, screen_width, status_top-bar_height, black
        call field_box take4 .x .y .width .height
        get .x lit 4 - get .y lit 4 - get .width lit 8 + get .height lit 8 +
        lit black lit slate lit grey lit 4 call draw_block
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
        get .square call place_of
        lit tile * get field_top + take .y
        lit tile * get field_left + take .x
        get .x get .y get .look call draw_ground
        get .look lit 1 lit 8 call within if
            get .x lit 7 + get .y lit 1 + get .look call draw_count
        end
        get .look lit looks_flagged if_at_least
            get .x lit 4 + get .y lit 4 + get .look lit looks_flagged -
            draw_sprite stack, stack, icons, stack, FLIP_NONE
        end
        return

draw_ground: take .look                         ; ( x y look -- )
        lit tile lit tile
        get .look lit looks_covered if_less lit sand lit sand_dark lit sand_dark lit 1 jump draw_block end
        get .look lit looks_exploded if_equal lit red else lit grass end
        lit grass_light lit grass_dark lit 2 jump draw_block

draw_count: take3 .x .y .count                  ; ( x y count -- ) Twice, a pixel apart, to make it bold.
        set_text_style 2, TEXT_CONSOLE_FONT
        get .count get_item number_colours take .colour
        draw_number [.x], [.y], [.count], [.colour]
        get .x 1+  draw_number stack, [.y], [.count], [.colour]
        return

is_chosen:                                      ; ( button -- flag )
        dup get flagging =jump .yes
        dup get level lit 2 + =jump .yes
        drop lit 0 return
.yes:   drop lit 1 return

draw_button: take .button                       ; ( button -- )
        get .button call is_chosen take .chosen
        get .button call button_box
        get .chosen if lit yellow lit orange lit orange else lit slate lit grey lit black end
        lit 2 call draw_block
        get .button get_item button_lefts take .left
        get .button lit 2 if_less
            get .left lit 12 +  get .button if lit flag_icon else lit spade_icon end
            draw_sprite stack, button_top+4, icons, stack, FLIP_NONE
        end
        set_text_style 1, TEXT_CONSOLE_FONT+TEXT_CENTRED
        get .button get_item button_widths lit 2 divide get .left +
        get .button get_item button_labels
        get .chosen if lit black else lit white end
        draw_text stack, button_top+8, stack, stack
        return

draw_counters:
        set_text_style 1, TEXT_CONSOLE_FONT+TEXT_CENTRED
        draw_text .mines_x, 2, "Mines", silver
        draw_text .time_x, 2, "Time", silver
        draw_text .best_x, 2, "Best", silver
        set_text_style 2, TEXT_CONSOLE_FONT+TEXT_CENTRED
        get mine_count get flag_count -  draw_number .mines_x, 18, stack, white
        call seconds  draw_number .time_x, 18, stack, white
        get best_time lit no_time if_equal
            draw_text .best_x, 18, "-", yellow
        else
            draw_number .best_x, 18, [best_time], yellow
        end
        return
.mines_x = 250
.time_x = 318
.best_x = 386

draw_status:
        get state lit won if_at_least lit status_top lit 2 else lit status_top+8 lit 1 end
        set_text_style stack, TEXT_CONSOLE_FONT
        get state get_item messages  get state get_item message_colours
        draw_text 16, stack, stack, stack
        return
