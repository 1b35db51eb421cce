; The well and the shapes that fall into it.
;
; The well has a byte for each cell, which is the number of its tile. A place is row * ROW + column. The spare columns,
; and some rows above and below, are wall, so that one test finds every kind of collision.

COLUMNS = 10
ROWS = 20                               ; The rows that can be seen
ROW = 16
FIRST_OPEN = 2 * ROW                    ; Two rows out of sight give a new piece room to turn.
FIRST_SEEN = 4 * ROW
FLOOR = FIRST_SEEN + ROWS * ROW
WELL_SIZE = FLOOR + 3 * ROW
ENTRANCE = FIRST_SEEN + 3

; Tiles 1 to SHAPES are the shapes' colours.
SHAPES = 7
SHAPE_I = 1
SHAPE_O = 2
EMPTY = 0
GHOST = SHAPES                          ; Add the shape.
FLASH = 15
STONE = 16

; The four cells of a shape in each of its four turns, as offsets from its place. Since ROW is 16, an offset in hex
; reads as row and column. A shape turns within a square of the given size.
.macro shape size, first, second, third, fourth
    .rept 4, turn
        .rept 4, index
            .set cell, index == 0 ? first : index == 1 ? second : index == 2 ? third : fourth
            .rept turn
                .set cell, cell % ROW * ROW + size - 1 - cell / ROW
            .endr
            .byte size == 2 ? cell + 1 : cell       ; The small square moves right, to enter in the middle.
        .endr
    .endr
.endm

shapes: shape 4, 0x10, 0x11, 0x12, 0x13             ; I
        shape 2, 0x00, 0x01, 0x10, 0x11             ; O
        shape 3, 0x01, 0x10, 0x11, 0x12             ; T
        shape 3, 0x01, 0x02, 0x10, 0x11             ; S
        shape 3, 0x00, 0x01, 0x11, 0x12             ; Z
        shape 3, 0x00, 0x10, 0x11, 0x12             ; J
        shape 3, 0x02, 0x10, 0x11, 0x12             ; L

well:           .space WELL_SIZE
piece_shape:    .word 0                 ; 0 while no piece is falling
piece_place:    .word 0
piece_turn:     .word 0
bag:            .byte 1, 2, 3, 4, 5, 6, 7, 0
bag_count:      .word 0                 ; The shapes at its front that have yet to be dealt

; The address of the falling piece's four offsets in a turn.
.macro piece_cells destination, turn
        get destination, piece_shape
        muli destination, destination, 4
        add destination, destination, turn
        muli destination, destination, 4
        addi destination, destination, shapes - 16
.endm

empty_well:
        enter
        call3 fill_bytes, well, STONE, WELL_SIZE
        loadi r0, well + FIRST_OPEN
        loadi r1, EMPTY
        loadi r2, COLUMNS
.row:   gosub fill_bytes
        count_up r0, ROW, well + FLOOR, .row
        return

; r0 = 1 if the piece would fit at place r0 in turn r1.
piece_fits:
        enter
        piece_cells r2, r1
        .rept 4, index
            load_byte r3, r2, index
            add r3, r3, r0
            load_byte r3, r3, well
            if_nonzero r3, answer_no
        .endr
        jump answer_yes

; Moves the piece by r0 places and r1 quarter turns if it fits there. r0 = 1 if it did.
try_move:
        enter
        get r2, piece_place
        add r2, r2, r0
        get r3, piece_turn
        add r1, r1, r3
        andi r1, r1, 3
        move r0, r2
        gosub piece_fits
        if_zero r0, answer_no
        put r2, piece_place
        put r1, piece_turn
        jump answer_yes

; Turns the piece by r1 quarter turns, nudging it away from whatever is in the way. r0 = 1 if it turned.
try_turn:
        enter
        loadi r2, .nudges
        loadi r3, .long_nudges
        get r0, piece_shape
        if_nei r0, SHAPE_I, .nudge
        loadi r3, .end
.nudge: load r0, r2, 0
        gosub try_move
        if_nonzero r0, answer_yes
        addi r2, r2, 4
        if_lt r2, r3, .nudge
        jump answer_no
.nudges:        .word 0, -1, 1, ROW, ROW - 1, ROW + 1, -ROW
.long_nudges:   .word -2, 2, -2 * ROW
.end:

; r0 = the place where the piece would land.
landing_place:
        enter
        get r2, piece_place
        get r1, piece_turn
.lower: addi r0, r2, ROW
        gosub piece_fits
        if_zero r0, .landed
        addi r2, r2, ROW
        jump .lower
.landed:
        return_with r2

; Sets the piece's cells to tile r1, around the address r0 in the well or in a copy of it.
stamp_piece:
        enter
        get r3, piece_turn
        piece_cells r2, r3
        .rept 4, index
            load_byte r3, r2, index
            add r3, r3, r0
            store_byte r1, r3, 0
        .endr
        return

; r0 = 1 if the row that starts at place r0 has no gap.
row_is_full:
        enter
        .rept COLUMNS, column
            load_byte r1, r0, well + column
            if_zero r1, answer_no
        .endr
        jump answer_yes

; Takes out the row that starts at place r0, and lets those above it down.
remove_row:
        enter
        addi r2, r0, -FIRST_OPEN
        call2 copy_bytes, well + FIRST_OPEN + ROW, well + FIRST_OPEN
        call3 fill_bytes, well + FIRST_OPEN, EMPTY, COLUMNS
        return

; r0 = a shape. All seven are dealt before any comes again, so that no wait for one is long.
deal_shape:
        enter
        get r1, bag_count
        if_nonzero r1, .deal
        loadi r1, SHAPES
.deal:  move r0, r1
        gosub random_below
        addi r1, r1, -1
        put r1, bag_count
        load_byte r2, r0, bag
        load_byte r3, r1, bag
        store_byte r3, r0, bag
        store_byte r2, r1, bag
        return_with r2
