; The board and its rules.
;
; A cell is a word that holds a tile's power of two, or 0. Cells are named by their offset in bytes, which serves for
; every table that has a word for each.

SIDE = 4
CELLS = SIDE * SIDE
ACROSS = 4
DOWN = SIDE * ACROSS
BOARD_SIZE = SIDE * DOWN
WINNING_POWER = 11

; What has just happened in a cell.
JOINED = 1
BORN = 2

; A direction says how to walk the board in lines, each from the edge that the tiles slide to.
FIRST_CELL = 0
NEXT_CELL = 4
NEXT_LINE = 8
STEP_X = 12
STEP_Y = 16
upwards:        .word 0, DOWN, ACROSS, 0, -1
downwards:      .word 3 * DOWN, -DOWN, ACROSS, 0, 1
leftwards:      .word 0, ACROSS, DOWN, -1, 0
rightwards:     .word 3 * ACROSS, -ACROSS, DOWN, 1, 0

; A position is the board and then the score.
POSITION_WORDS = CELLS + 1
board:          .space BOARD_SIZE
score:          .word 0
before:         .space 4 * POSITION_WORDS       ; The position before the last slide

; What the last slide did, for the animation.
direction:      .word 0
travel:         .space BOARD_SIZE       ; How many cells the tile that was here moved
events:         .space BOARD_SIZE
disturbed:      .space BOARD_SIZE       ; Not 0 if a tile left, crossed or reached the cell
RECORD_SIZE = $ - travel

forget_slide:
        enter
        call3 fill_bytes, travel, 0, RECORD_SIZE
        return

; Slides every tile in the direction r0. r0 = 1 if any moved.
slide_board:
        enter
        move r5, r0
        put r5, direction
        call3 copy_words, before, board, POSITION_WORDS
        gosub forget_slide
        load r0, r5, FIRST_CELL
        load r1, r5, NEXT_CELL
        load r2, r5, NEXT_LINE
        loadi r3, SIDE
.line:  gosub slide_line
        add r0, r0, r2
        count_down r3, .line
        loadi r0, 0
.cell:  load r1, r0, travel
        if_nonzero r1, answer_yes
        count_up r0, ACROSS, BOARD_SIZE, .cell
        jump answer_no

; Slides the line whose cells are r0, r0 + r1 and so on, towards r0.
slide_line:
        enter
        move r2, r0                     ; The furthest cell that can still take a tile
        loadi r5, SIDE - 1
.cell:  add r0, r0, r1
        load r3, r0, board
        if_zero r3, .next
        load r4, r2, board
        if_zero r4, .move
        if_eq r3, r4, .join
        add r2, r2, r1
        if_eq r2, r0, .next
.move:  gosub move_tile
        jump .next
.join:  gosub move_tile
        gosub double_tile
        add r2, r2, r1                  ; A tile joins only once in a move.
.next:  count_down r5, .cell
        return

; Moves the tile in cell r0 to cell r2, against the step r1.
move_tile:
        enter
        load r3, r0, board
        store r3, r2, board
        loadi r3, 0
        store r3, r0, board
        store r1, r2, disturbed
.step:  add r2, r2, r1
        store r1, r2, disturbed
        addi r3, r3, 1
        if_ne r2, r0, .step
        store r3, r0, travel
        return

; Doubles the tile in cell r2, and scores its new number.
double_tile:
        enter
        loadi r0, JOINED
        store r0, r2, events
        load r1, r2, board
        addi r1, r1, 1
        store r1, r2, board
        call1 shift_left, 1
        get r1, score
        add r1, r1, r0
        put r1, score
        return

; Puts a 2, or one time in ten a 4, in an empty cell. There is always one after a slide.
add_tile:
        enter
.pick:  get r1, CARD_RANDOM
        andi r1, r1, BOARD_SIZE - ACROSS
        load r0, r1, board
        if_nonzero r0, .pick
        call1 random_below, 10
        loadi r2, 1
        if_nonzero r0, .place
        loadi r2, 2
.place: store r2, r1, board
        loadi r2, BORN
        store r2, r1, events
        return

; r0 = 1 if a cell is empty or two neighbours are equal.
can_move:
        enter
        loadi r0, 0
.cell:  load r1, r0, board
        if_zero r1, answer_yes
        andi r2, r0, DOWN - 1
        if_zero r2, .above
        load r2, r0, board - ACROSS
        if_eq r1, r2, answer_yes
.above: if_lti r0, DOWN, .next
        load r2, r0, board - DOWN
        if_eq r1, r2, answer_yes
.next:  count_up r0, ACROSS, BOARD_SIZE, .cell
        jump answer_no

; r0 = the highest power on the board at r0.
highest_power:
        enter
        loadi r1, 0
        loadi r3, CELLS
.cell:  load r2, r0, 0
        if_le r2, r1, .next
        move r1, r2
.next:  addi r0, r0, ACROSS
        count_down r3, .cell
        return_with r1
