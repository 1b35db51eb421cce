; The board and its rules.
;
; A board has a word for each square, with a border all round that stops every walk along a line. A square is named
; by its offset in bytes. The routines take the address of a board in r0, since the search looks at many.

SIDE = 8
ACROSS = 4
DOWN = (SIDE + 2) * ACROSS
BOARD_WORDS = (SIDE + 2) * (SIDE + 2)
BOARD_SIZE = 4 * BOARD_WORDS
FIRST_SQUARE = DOWN + ACROSS
SQUARES_END = SIDE * DOWN + (SIDE + 1) * ACROSS

; Negating a side gives the other.
EMPTY = 0
PLAYER = 1
COMPUTER = -1
BORDER = 2

opening:
        .rept SIDE + 2, row
            .rept SIDE + 2, column
                .if row % (SIDE + 1) == 0 || column % (SIDE + 1) == 0
                    .word BORDER
                .elif row / 2 == 2 && column / 2 == 2
                    .word row == column ? COMPUTER : PLAYER
                .else
                    .word EMPTY
                .endif
            .endr
        .endr

; The steps in the eight directions.
steps:  .word -DOWN - ACROSS, -DOWN, -DOWN + ACROSS, -ACROSS, ACROSS, DOWN - ACROSS, DOWN, DOWN + ACROSS
.end:

; With a side in r2, walks from the address in `start` by `step`, over the other side's discs. It jumps if it has not
; trapped any, and otherwise leaves r1 at the disc that closes the line.
.macro walk_line start, step, untrapped
        add r1, start, step
        load scratch, r1, 0
        add scratch, scratch, r2
        if_nonzero scratch, untrapped
.more:  add r1, r1, step
        load scratch, r1, 0
        add scratch, scratch, r2
        if_zero scratch, .more
        load scratch, r1, 0
        if_ne scratch, r2, untrapped
.endm

; r0 = 1 if side r2 may play on square r1.
is_legal:
        enter
        add r0, r0, r1
        load r1, r0, 0
        if_nonzero r1, answer_no
        loadi r3, steps
.line:  load r4, r3, 0
        walk_line r0, r4, .next
        jump answer_yes
.next:  count_up r3, 4, steps.end, .line
        jump answer_no

; Plays a disc of side r2 on square r1, and turns those that it traps.
place_disc:
        enter
        add r0, r0, r1
        store r2, r0, 0
        loadi r3, steps
.line:  load r4, r3, 0
        walk_line r0, r4, .next
.turn:  sub r1, r1, r4
        store r2, r1, 0
        if_ne r1, r0, .turn
.next:  count_up r3, 4, steps.end, .line
        return

; r0 = the first square after r1 where side r2 may play, or 0. Start with r1 = 0.
next_move:
        enter
        move r3, r0
.square:
        addi r1, r1, ACROSS
        if_gei r1, SQUARES_END, answer_no
        add r0, r3, r1
        load r0, r0, 0
        if_nonzero r0, .square
        move r0, r3
        gosub is_legal
        if_zero r0, .square
        return_with r1

; r0 = 1 if side r2 may play anywhere.
can_move:
        enter
        loadi r1, 0
        gosub next_move
        if_zero r0, answer_no
        jump answer_yes

; r0 = how many discs side r2 has.
count_discs:
        enter
        loadi r1, 0
        loadi r3, BOARD_WORDS
.square:
        load r4, r0, 0
        if_ne r4, r2, .next
        addi r1, r1, 1
.next:  addi r0, r0, ACROSS
        count_down r3, .square
        return_with r1

; r0 = how many more discs side r2 has than the other.
count_lead:
        enter
        gosub count_discs
        move r1, r0
        load r0, sp, SAVED_R0
        negate r2
        gosub count_discs
        sub r1, r1, r0
        return_with r1
