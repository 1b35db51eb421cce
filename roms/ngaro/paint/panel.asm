; The buttons and the palette. Each remembers how it looks, and is drawn only when that changes.

; The screen shows only a cell's low byte, so this looks black but equals no colour of the canvas.
canvas_ring     = 256 + black

first_size_button       = tool_count
first_command_button    = first_size_button + size_count
button_count            = first_command_button + 3

button_left     = 8
button_width    = 112
button_height   = 32
button_pitch    = 34
button_keys:    .byte "bslrofe", "1234", "uyc"
button_labels:  .word .brush, .spray, .line, .box, .oval, .fill, .eraser, 0, 0, 0, 0, .undo, .redo, .clear
.brush:         .string "Brush"
.spray:         .string "Spray"
.line:          .string "Line"
.box:           .string "Box"
.oval:          .string "Oval"
.fill:          .string "Fill"
.eraser:        .string "Eraser"
.undo:          .string "Undo"
.redo:          .string "Redo"
.clear:         .string "Clear"
        pictures icons "icons.png" button_count-size_count

hints:          .word .brush, .spray, .line, .box, .oval, .fill, .eraser        ; by tool
.brush:         .string "Hold the left button to paint."
.spray:         .string "Linger for a thicker coat."
.line:          .string "Drag from one end to the other."
.box:           .string "Drag from corner to corner."
.oval:          .string "Drag out the box that it fits in."
.fill:          .string "Click an area to flood it."
.eraser:        .string "Hold the left button to rub out."

palette_top     = 414
palette_columns = 20
swatch_width    = 33
swatch_height   = 22
swatch_count    = 2 * palette_columns
palette:        .word black, slate, 0x6D, 0x60, 0xC0, red, orange, yellow, 0x94, 0x10
                .word 0x08, 0x0D, 0x12, blue, 0x02, navy, 0x42, 0x82, 0xC1, 0x68
                .word white, silver, grey, 0xAD, 0xED, 0xF2, 0xF9, 0xFE, 0xBD, 0x79
                .word green, 0x9E, cyan, 0x9B, 0x73, 0x6F, purple, 0xD3, pink, 0xD5
hint_top        = 462

; The looks of a button. They start as 0, which is none of these.
plain   = 1
chosen  = 2
idle    = 3                                     ; there is nothing for it to do

        array button_looks button_count
colour_look:    .word -1
hint_look:      .word -1

button_box: take .button                        ; ( button -- x y width height )
        get .button lit first_size_button if_less  get .button lit canvas_top jump .wide  end
        get .button lit first_command_button if_at_least  get .button lit first_command_button - lit 308 jump .wide  end
        get .button lit first_size_button - lit button_width/size_count * lit button_left +
        lit 252 lit button_width/size_count lit 48 return
.wide:  swap lit button_pitch * + lit button_left swap lit button_width lit button_height return

swatch_box:                                     ; ( swatch -- x y width height )
        lit palette_columns /mod
        push lit swatch_width * lit canvas_left+2 + pop lit swatch_height * lit palette_top +
        lit swatch_width lit swatch_height return

draw_window:
        text_size 1 1
        set ink navy
        lit 0 lit 0 lit screen_width lit screen_height call rectangle
        set ink canvas_ring
        lit canvas_left-1 lit canvas_top-1 lit canvas_width+2 lit canvas_height+2 lit 1 call outline
        set ink paper
        call canvas_box call rectangle
        set ink grey
        lit 512 lit hint_top call text_at
        say "The right button picks up a colour."
        return

; ( look address -- flag ) Notes the look, and tells whether it differs from the one that was there.
look_changed:
        dup2 @ xor push ! pop return

draw_changes:
        lit 0 lit button_count for .button
            get .button call look_of get .button lit button_looks + call look_changed if
                get .button call draw_button
            end
        next
        get colour lit colour_look call look_changed if call draw_palette end
        get tool lit hint_look call look_changed if call draw_hint end
        return

look_of: take .button                           ; ( button -- look )
        get .button get tool =jump .chosen
        get .button get size lit first_size_button + =jump .chosen
        get .button lit first_command_button if_equal  get stroke get oldest_stroke =jump .idle  end
        get .button lit first_command_button+1 if_equal  get stroke get newest_stroke =jump .idle  end
        lit plain return
.chosen: lit chosen return
.idle:  lit idle return

draw_button: take .button                       ; ( button -- )
        get .button get_item button_looks take .look
        get .button call button_box drop2 take2 .x .y
        get .look lit chosen if_equal set ink blue else set ink slate end
        get .button call button_box call rectangle
        get .button call button_box
        get .look lit chosen if_equal lit white lit white else lit grey lit black end
        lit 1 call edges
        get .look lit idle if_equal set ink grey else set ink white end
        get .button lit first_size_button lit size_count call within if
            get .x lit 14 + get .y lit 15 + get .button lit first_size_button - get_item radii call disc
            get .x lit 10 + get .y lit 29 +
        else
            get .x lit 36 + get .y lit 8 + call text_at
            get .button get_item button_labels call print
            get .x lit 6 + get .y lit 4 + lit icons
            get .button dup lit first_size_button if_greater lit size_count - end
            call nth_sprite
            get .x lit 98 + get .y lit 8 +
        end
        call text_at
        set ink yellow
        get .button get_item button_keys jump print_character

draw_palette:
        lit 0 lit swatch_count for .swatch
            get .swatch get_item palette put ink
            get .swatch call swatch_box call rectangle
            get ink get colour if_equal
                set ink black  get .swatch call swatch_box lit 4 call outline
                set ink white  get .swatch call swatch_box lit 2 call outline
            else
                set ink black  get .swatch call swatch_box lit 1 call outline
            end
        next
        get colour put ink
        call .sample call rectangle
        call .sample lit silver lit silver lit 2 jump edges
.sample: lit button_left lit palette_top lit button_width lit 58 return

draw_hint:
        set ink navy
        lit canvas_left lit hint_top lit 320 lit glyph_height call rectangle
        set ink white
        lit canvas_left+2 lit hint_top call text_at
        get tool get_item hints jump print
