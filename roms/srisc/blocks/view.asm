; Drawing. The card draws the whole well in every frame, and a number is drawn only when it changes.

TILE = 11
WELL_X = 145
WELL_Y = 10
WELL_MIDDLE = WELL_X + COLUMNS * TILE / 2
PANEL_WIDTH = 108
LEFT_X = 26
RIGHT_X = 266
PANEL_Y = 7
NUMBERS_Y = 67
NUMBER_SPACING = 34
KEYS_Y = 125
PREVIEW_SPACING = 30
BANNER_Y = WELL_Y + 7 * TILE
BANNER_HEIGHT = 5 * TILE
REWARD_FRAMES = 90
UNKNOWN = 0xFF                          ; No number is made of these bytes, so one that shows them is drawn again.

COAL = 0
NIGHT = 0y000_000_01
DUSK = 0y000_001_01
STEEL = 0y010_011_10
SKY = 0y100_101_11
GOLD = 0y111_110_00
SNOW = 0xFF

tiles:          .sheet "tiles.png", TILE, TILE
                .align 4
wanted:         .space WELL_SIZE        ; The well with the piece and its ghost
numbers:        .word score, best, level, lines
.end:
shown_numbers:  .space numbers.end - numbers
reward_timer:   .word 0

draw_backdrop:
        enter
        loadi r4, NIGHT
        gosub clear_screen
        loadi r1, 0
        loadi r2, 20
        loadi r3, 20
        loadi r4, DUSK
        loadi r5, 0                     ; Where the row's first square is
.row:   move r0, r5
.square:
        gosub fill_rectangle
        count_up r0, 40, 400, .square
        xor r5, r5, r2
        count_up r1, 20, 240, .row
        return

; A black box with a border, at r0, r1 and of size r2, r3.
draw_panel:
        enter
        loadi r4, STEEL
        gosub fill_rounded
        addi r0, r0, 1
        addi r1, r1, 1
        addi r2, r2, -2
        addi r3, r3, -2
        loadi r4, COAL
        gosub fill_rounded
        return

; Everything that stays the same during a game.
draw_layout:
        enter
        gosub draw_backdrop
        call4 draw_panel, WELL_X - 4, PANEL_Y, COLUMNS * TILE + 7, ROWS * TILE + 6
        call4 draw_panel, LEFT_X, PANEL_Y, PANEL_WIDTH, 54
        call4 draw_panel, LEFT_X, NUMBERS_Y, PANEL_WIDTH, 166
        call4 draw_panel, RIGHT_X, PANEL_Y, PANEL_WIDTH, 112
        call4 draw_panel, RIGHT_X, KEYS_Y, PANEL_WIDTH, 108
        write draw_centred, LEFT_X + PANEL_WIDTH / 2, PANEL_Y + 6, "HOLD", 1, SKY
        write draw_centred, RIGHT_X + PANEL_WIDTH / 2, PANEL_Y + 6, "NEXT", 1, SKY
        write draw_text, LEFT_X + 10, NUMBERS_Y + 8, "SCORE", 1, SKY
        write draw_text, LEFT_X + 10, NUMBERS_Y + 8 + NUMBER_SPACING, "BEST", 1, SKY
        write draw_text, LEFT_X + 10, NUMBERS_Y + 8 + 2 * NUMBER_SPACING, "LEVEL", 1, SKY
        write draw_text, LEFT_X + 10, NUMBERS_Y + 8 + 3 * NUMBER_SPACING, "LINES", 1, SKY
        ; The colours tell the pad's A and B from the keyboard's C.
        write draw_centred, RIGHT_X + PANEL_WIDTH / 2, KEYS_Y + 6, "PAD       ", 1, GOLD
        write draw_centred, RIGHT_X + PANEL_WIDTH / 2, KEYS_Y + 6, "    / KEYS", 1, SKY
        write draw_text, RIGHT_X + 10, KEYS_Y + 26, "\x7F \x80\n\x81 A\n\x82\nB\nSelect\nStart", 1, GOLD
        write draw_text, RIGHT_X + 10, KEYS_Y + 26, "\n\n\n  Space\n       C", 1, SKY
        write draw_text, RIGHT_X + 69, KEYS_Y + 26, "move\nturn\nfall\ndrop\nhold\npause", 1, SNOW
        call3 fill_bytes, shown_numbers, UNKNOWN, numbers.end - numbers
        return

draw_changes:
        enter
        gosub compose_well
        gosub draw_well
        gosub draw_numbers
        gosub expire_reward
        return

; Draws, and lets r0 frames pass.
show_for:
        enter
        gosub draw_changes
        gosub wait_frames
        return

compose_well:
        enter
        call3 copy_words, wanted + FIRST_SEEN, well + FIRST_SEEN, ROWS * ROW / 4
        get r2, piece_shape
        if_zero r2, leave
        gosub landing_place
        addi r0, r0, wanted
        addi r1, r2, GHOST
        gosub stamp_piece
        get r0, piece_place
        addi r0, r0, wanted
        move r1, r2
        gosub stamp_piece
        return

draw_well:
        enter
        loadi r1, WELL_Y
        loadi r3, FIRST_SEEN
.row:   loadi r0, WELL_X
.cell:  load_byte r2, r3, wanted
        draw_sprite r0, r1, tiles, r2, FLIP_NONE
        addi r3, r3, 1
        count_up r0, TILE, WELL_X + COLUMNS * TILE, .cell
        addi r1, r1, TILE
        count_up r3, ROW - COLUMNS, FLOOR, .row
        return

draw_numbers:
        enter
        loadi r5, 0
        loadi r1, NUMBERS_Y + 19
.number:
        load r2, r5, numbers
        load r2, r2, 0
        load r3, r5, shown_numbers
        if_eq r2, r3, .next
        store r2, r5, shown_numbers
        loadi r0, LEFT_X + 10
        loadi r2, PANEL_WIDTH - 12
        loadi r3, 14
        loadi r4, COAL
        gosub fill_rectangle
        load r2, r5, shown_numbers
        loadi r3, 2
        loadi r4, SNOW
        gosub draw_number
.next:  addi r1, r1, NUMBER_SPACING
        count_up r5, 4, numbers.end - numbers, .number
        return

; Shows for a while that r2 lines have won r0 points.
draw_reward:
        enter
        gosub erase_reward
        move r5, r0
        muli r2, r2, 8
        addi r2, r2, .names - 8
        loadi r3, 1
        loadi r4, GOLD
        call2 draw_text, LEFT_X + 10, NUMBERS_Y + 149
        move r2, r5
        call2 draw_number, LEFT_X + 10 + 8 * FONT_ADVANCE, NUMBERS_Y + 149
        puti REWARD_FRAMES, reward_timer
        return
.names: .string "Single:"
        .string "Double:"
        .string "Triple:"
        .string "FOUR!!!"

expire_reward:
        enter
        get r0, reward_timer
        if_zero r0, leave
        increase reward_timer, -1
        if_nei r0, 1, leave
        gosub erase_reward
        return

erase_reward:
        enter
        call5 fill_rectangle, LEFT_X + 10, NUMBERS_Y + 149, PANEL_WIDTH - 12, FONT_HEIGHT, COAL
        return

draw_previews:
        enter
        get r2, held_shape
        call2 draw_preview, LEFT_X + PANEL_WIDTH / 2 - 2 * TILE, PANEL_Y + 22
        .rept QUEUE_LENGTH, index
            loadi r2, queue
            load_byte r2, r2, index
            call2 draw_preview, RIGHT_X + PANEL_WIDTH / 2 - 2 * TILE, PANEL_Y + 22 + index * PREVIEW_SPACING
        .endr
        return

; Draws shape r2, if there is one, in the middle of a box of four tiles by two at r0, r1.
draw_preview:
        enter
        loadi r2, 4 * TILE
        loadi r3, 2 * TILE
        loadi r4, COAL
        gosub fill_rectangle
        load r2, sp, SAVED_R2
        if_zero r2, leave
        move r4, r0
        addi r5, r1, -TILE / 2
        if_eqi r2, SHAPE_I, .cells
        move r5, r1
        if_eqi r2, SHAPE_O, .cells
        addi r4, r0, TILE / 2
.cells: muli r3, r2, 16
        .rept 4, index
            load_byte r1, r3, shapes - 16 + index
            andi r0, r1, ROW - 1
            muli r0, r0, TILE
            add r0, r0, r4
            andi r1, r1, ROW            ; Before it turns, a shape has only rows 0 and 1.
            if_zero r1, .draw
            loadi r1, TILE
.draw:      add r1, r1, r5
            draw_sprite r0, r1, tiles, r2, FLIP_NONE
        .endr
        return

; Lays a band for a message across the well, until the well is next drawn.
draw_banner:
        enter
        call5 fill_rectangle, WELL_X, BANNER_Y, COLUMNS * TILE, BANNER_HEIGHT, SKY
        call5 fill_rectangle, WELL_X, BANNER_Y + 1, COLUMNS * TILE, BANNER_HEIGHT - 2, NIGHT
        return
