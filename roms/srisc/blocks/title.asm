; The title screen, where the player picks the first level.

LOGO_COLUMNS = 23
LOGO_X = (400 - LOGO_COLUMNS * TILE) / 2
LOGO_Y = 30
LEVEL_Y = 178
HIGHEST_FIRST_LEVEL = 10

; Each digit is a tile.
logo:   .byte "55  7   222 444 1 1 333"
        .byte "5 5 7   2 2 4   1 1 3  "
        .byte "55  7   2 2 4   11  333"
        .byte "5 5 7   2 2 4   1 1   3"
        .byte "55  777 222 444 1 1 333"
.end:   .align 4

show_title:
        enter
        gosub draw_backdrop
        call4 draw_panel, LOGO_X - 16, LOGO_Y - 16, LOGO_COLUMNS * TILE + 31, 5 * TILE + 31
        gosub draw_logo
        call4 draw_panel, LOGO_X - 16, 110, LOGO_COLUMNS * TILE + 31, 116
        write draw_centred, 200, 124, "Fill a row from wall to wall to clear it.", 1, SNOW
        write draw_centred, 200, 138, "Four at once score the most.", 1, SNOW
        write draw_centred, 200, LEVEL_Y - 16, "LEVEL", 1, SKY
        write draw_centred, 200, LEVEL_Y - 2, "\x7F    \x80", 2, SKY
        write draw_centred, 200, 205, "Press Start to play", 1, GOLD
.level: call5 fill_rectangle, 184, LEVEL_Y - 2, 32, 14, COAL
        get r2, first_level
        loadi r3, 2
        loadi r4, SNOW
        call2 draw_number_centred, 200, LEVEL_Y - 2
.frame: gosub next_frame
        gosub take_typed_key
        if_any pad_pressed, PAD_START, leave
        addi r1, r2, -1
        if_any pad_pressed, PAD_LEFT, .choose
        addi r1, r2, 1
        if_any pad_pressed, PAD_RIGHT, .choose
        jump .frame
.choose:
        if_zero r1, .frame
        if_gti r1, HIGHEST_FIRST_LEVEL, .frame
        put r1, first_level
        play_effect turn_sound
        jump .level

draw_logo:
        enter
        loadi r1, LOGO_Y
        loadi r3, logo
.row:   loadi r0, LOGO_X
.cell:  load_byte r2, r3, 0
        if_eqi r2, ' ', .next
        addi r2, r2, -'0'
        draw_sprite r0, r1, tiles, r2, FLIP_NONE
.next:  addi r3, r3, 1
        count_up r0, TILE, LOGO_X + LOGO_COLUMNS * TILE, .cell
        addi r1, r1, TILE
        if_lti r3, logo.end, .row
        return
