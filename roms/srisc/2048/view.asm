; Drawing and animation. Only the cells that a move touches are drawn again.

TILE = 50
GAP = 6
PITCH = TILE + GAP
BOARD_X = 164
BOARD_Y = 5
BOARD_PIXELS = SIDE * PITCH + GAP
BOARD_MIDDLE = BOARD_X + BOARD_PIXELS / 2
BANNER_Y = BOARD_Y + 82
PANEL_X = 14
PANEL_WIDTH = 136
PANEL_MIDDLE = PANEL_X + PANEL_WIDTH / 2
SCORE_Y = 92
BEST_Y = 136

COAL = 0
NIGHT = 0y000_000_01
SLATE = 0y001_001_01
SLOT = 0y010_010_10
SKY = 0y100_101_11
GOLD = 0y111_110_00
SNOW = 0xFF

; By power: the tile's colour, its number's colour and the number's scale.
LOOK_SIZE = 3
looks:  .byte 0y111_111_11, SLATE, 3    ; 2
        .byte 0y111_111_10, SLATE, 3
        .byte 0y111_101_01, SLATE, 3
        .byte 0y111_011_00, SNOW, 3     ; 16
        .byte 0y111_001_00, SNOW, 3
        .byte 0y110_001_10, SNOW, 3
        .byte 0y100_001_11, SNOW, 2     ; 128
        .byte 0y001_100_11, SNOW, 2
        .byte 0y000_101_10, SNOW, 2
        .byte 0y001_101_00, SNOW, 2     ; 1024
        .byte GOLD, SLATE, 2
        .byte COAL, GOLD, 2
        .byte COAL, 0y010_111_11, 2     ; 8192
        .rept 4                         ; Up to 131072, the most that the board can hold
            .byte COAL, SNOW, 1
        .endr
        .align 4

; For each frame of a slide, how many pixels a tile has come for each cell that it travels.
slide_pixels:   .word 14, 28, 40, 49, 54, PITCH
.end:

; For each frame after it, how far a tile reaches beyond its usual edge: one that has joined, and one that is born.
swellings:      .word 1, -18
                .word 2, -13
                .word 3, -8
                .word 3, -4
                .word 1, -2
.last:          .word 0, 0
.end:

draw_layout:
        enter
        loadi r4, NIGHT
        gosub clear_screen
        call5 fill_rounded, PANEL_X, BOARD_Y, PANEL_WIDTH, 50, GOLD
        write draw_centred, PANEL_MIDDLE, BOARD_Y + 8, "2048", 5, SLATE
        write draw_centred, PANEL_MIDDLE, 63, "Join equal tiles", 1, SNOW
        write draw_centred, PANEL_MIDDLE, 75, "to make 2048.", 1, SNOW
        call5 fill_rounded, PANEL_X, SCORE_Y, PANEL_WIDTH, 38, SLATE
        write draw_centred, PANEL_MIDDLE, SCORE_Y + 6, "SCORE", 1, SKY
        call5 fill_rounded, PANEL_X, BEST_Y, PANEL_WIDTH, 38, SLATE
        write draw_centred, PANEL_MIDDLE, BEST_Y + 6, "BEST", 1, SKY
        write draw_text, PANEL_X + 12, 190, "\x7F \x80 \x81 \x82\nA\nStart", 1, GOLD
        write draw_text, PANEL_X + 76, 190, "slide\nundo\nnew game", 1, SNOW
        return

draw_scores:
        enter
        get r0, score
        loadi r1, SCORE_Y + 18
        gosub draw_score
        get r0, best
        loadi r1, BEST_Y + 18
        gosub draw_score
        return

; Draws the number r0 at height r1 of the panel.
draw_score:
        enter
        loadi r2, PANEL_WIDTH
        loadi r3, 14
        loadi r4, SLATE
        call1 fill_rectangle, PANEL_X
        load r2, sp, SAVED_R0
        loadi r3, 2
        loadi r4, SNOW
        call1 draw_number_centred, PANEL_MIDDLE
        return

; Draws the whole board, and then the scores. A board full of long numbers leaves no time for both in one frame.
draw_position:
        enter
        call5 fill_rounded, BOARD_X, BOARD_Y, BOARD_PIXELS, BOARD_PIXELS, SLATE
        loadi r3, 0
        loadi r5, 0
.cell:  gosub locate_cell
        load r2, r5, board
        gosub draw_tile
        count_up r5, ACROSS, BOARD_SIZE, .cell
        gosub tick
        gosub draw_scores
        return

; r0, r1 = the top left of cell r5.
locate_cell:
        enter
        andi r0, r5, BOARD_SIZE - DOWN
        loadi r1, BOARD_Y + GAP - PITCH
.row:   addi r1, r1, PITCH              ; Counting the rows is quicker than dividing.
        addi r0, r0, -DOWN
        if_gei r0, 0, .row
        store r1, sp, SAVED_R1
        andi r0, r5, DOWN - ACROSS
        muli r0, r0, PITCH / ACROSS
        addi r0, r0, BOARD_X + GAP
        return_with r0

; Empties cell r5 and its half of the gaps around it.
erase_cell:
        enter
        gosub locate_cell
        addi r0, r0, -GAP / 2
        addi r1, r1, -GAP / 2
        loadi r2, PITCH
        loadi r3, PITCH
        loadi r4, SLATE
        gosub fill_rectangle
        addi r0, r0, GAP / 2
        addi r1, r1, GAP / 2
        loadi r2, 0
        loadi r3, 0
        gosub draw_tile
        return

; Draws a tile of power r2, or an empty slot, at r0, r1. It is r3 pixels larger than usual on every side.
draw_tile:
        enter
        muli r5, r2, LOOK_SIZE
        loadi r4, SLOT
        if_zero r2, .square
        load_byte r4, r5, looks - LOOK_SIZE
.square:
        sub r0, r0, r3
        sub r1, r1, r3
        add r3, r3, r3
        addi r3, r3, TILE
        move r2, r3
        gosub fill_rounded
        if_zero r5, leave
        if_lti r3, TILE / 2, leave      ; Too small for its number
        load r1, sp, SAVED_R2
        call1 shift_left, 1
        move r2, r0
        load_byte r4, r5, looks - LOOK_SIZE + 1
        load_byte r3, r5, looks - LOOK_SIZE + 2
        load r0, sp, SAVED_R0
        addi r0, r0, TILE / 2
        load r1, sp, SAVED_R1
        load_byte r5, r3, .tops - 1
        add r1, r1, r5
        gosub draw_number_centred
        return
.tops:  .byte (TILE - 7) / 2, (TILE - 14) / 2, (TILE - 21) / 2, 0       ; The top of the digits, for each scale

animate_slide:
        enter
        loadi r4, slide_pixels
.frame: loadi r5, 0
.erase: load r0, r5, disturbed
        if_zero r0, .erased
        gosub erase_cell
.erased:
        count_up r5, ACROSS, BOARD_SIZE, .erase
        loadi r5, 0
.draw:  load r0, r4, 0
        gosub draw_sliding_tile
        count_up r5, ACROSS, BOARD_SIZE, .draw
        gosub tick
        count_up r4, 4, slide_pixels.end, .frame
        return

; Draws the tile that started in cell r5, r0 pixels on for each cell that it travels.
draw_sliding_tile:
        enter
        load r2, r5, disturbed
        if_zero r2, leave
        load r2, r5, before
        if_zero r2, leave
        load r1, r5, travel
        gosub multiply
        move r1, r0
        get r4, direction
        load r0, r4, STEP_X
        gosub multiply
        move r3, r0
        load r0, r4, STEP_Y
        gosub multiply
        move r4, r0
        gosub locate_cell
        add r0, r0, r3
        add r1, r1, r4
        loadi r3, 0
        gosub draw_tile
        return

; Joined tiles swell and new ones grow. A press cuts this short, so that quick players never wait.
animate_events:
        enter
        loadi r4, swellings
.frame: get r0, waiting_button
        if_zero r0, .draw
        loadi r4, swellings.last
.draw:  loadi r5, 0
.cell:  load r3, r5, events
        if_zero r3, .next
        muli r3, r3, 4
        add r3, r3, r4
        load r3, r3, -4
        gosub erase_cell
        gosub locate_cell
        load r2, r5, board
        gosub draw_tile
.next:  count_up r5, ACROSS, BOARD_SIZE, .cell
        gosub tick
        count_up r4, 8, swellings.end, .frame
        return

; Lays a box for a message over the middle of the board.
draw_banner:
        enter
        call5 fill_rounded, BOARD_X + 20, BANNER_Y, BOARD_PIXELS - 40, 66, GOLD
        call5 fill_rounded, BOARD_X + 22, BANNER_Y + 2, BOARD_PIXELS - 44, 62, NIGHT
        return
