; The computer's play: a recursive search of the moves ahead, with alpha-beta pruning.

DEEPEST = 4
INFINITY = 1000000
DISC_AT_END = 1000                      ; A finished game outweighs any position.
WHIM = 7                                ; A mask for a random bonus, so that games differ

; What a disc is worth on each square. Corners can never be turned; the squares beside them give corners away.
.macro worth_row edge, second, third, middle
        .word 0, edge, second, third, middle, middle, third, second, edge, 0
.endm
worth:  worth_row   0,   0,  0,  0
        worth_row  90, -18, 12,  7
        worth_row -18, -36, -3, -2
        worth_row  12,  -3,  3,  1
        worth_row   7,  -2,  1,  1
        worth_row   7,  -2,  1,  1
        worth_row  12,  -3,  3,  1
        worth_row -18, -36, -3, -2
        worth_row  90, -18, 12,  7

; The search copies the board into the space after it for each move that it tries.
trial_boards:   .space (DEEPEST + 1) * BOARD_SIZE

; r0 = the best square for side r2, which must have a move, looking r3 moves ahead.
choose_move:
        enter
        move r1, r0
        loadi r2, BOARD_WORDS
        call1 copy_words, trial_boards
        load r2, sp, SAVED_R2
        loadi r1, 0
        loadi r4, -INFINITY
.move:  call1 next_move, trial_boards
        if_zero r0, leave
        move r1, r0
        push r4
        addi r4, r4, -WHIM - 1          ; A move that is a little worse may yet win by its bonus.
        loadi r5, INFINITY
        call1 value_move, trial_boards
        pop r4
        get r5, CARD_RANDOM
        andi r5, r5, WHIM
        add r0, r0, r5
        if_le r0, r4, .move
        move r4, r0
        store r1, sp, SAVED_R0
        jump .move

; r0 = what playing on square r1 is worth to side r2, looking r3 moves ahead, that one included.
; The caller only cares for values between r4 and r5.
value_move:
        enter
        move r1, r0
        addi r0, r0, BOARD_SIZE
        loadi r2, BOARD_WORDS
        gosub copy_words
        load r1, sp, SAVED_R1
        load r2, sp, SAVED_R2
        gosub place_disc
        addi r3, r3, -1
        gosub value_reply
        return_with r0

; The same as `value_board`, but it is the other side's turn. What is good for one is as bad for the other.
value_reply:
        enter
        negate r2
        load r4, sp, SAVED_R5
        load r5, sp, SAVED_R4
        negate r4
        negate r5
        gosub value_board
        negate r0
        return_with r0

; r0 = what the board is worth to side r2, whose turn it is, looking r3 moves ahead, between r4 and r5.
value_board:
        enter
        if_zero r3, .estimate
        loadi r1, 0
.move:  load r0, sp, SAVED_R0
        gosub next_move
        if_zero r0, .no_more
        move r1, r0
        load r0, sp, SAVED_R0
        gosub value_move
        if_le r0, r4, .move
        move r4, r0
        if_lt r4, r5, .move             ; Otherwise the other side would never allow this board.
.done:  return_with r4
.no_more:
        if_nonzero r1, .done
        load r0, sp, SAVED_R0
        negate r2
        gosub can_move
        negate r2
        move r1, r0
        load r0, sp, SAVED_R0
        if_zero r1, .finished
        gosub value_reply               ; A pass
        return_with r0
.finished:
        gosub count_lead
        muli r0, r0, DISC_AT_END
        return_with r0
.estimate:
        gosub estimate_board
        return_with r0

; r0 = the worth of side r2's squares, less that of the other's.
estimate_board:
        enter
        loadi r1, FIRST_SQUARE
        loadi r5, 0
.square:
        add r3, r0, r1
        load r3, r3, 0
        if_zero r3, .next
        load r4, r1, worth              ; The border is worth nothing.
        if_eq r3, r2, .add
        negate r4
.add:   add r5, r5, r4
.next:  count_up r1, ACROSS, SQUARES_END, .square
        return_with r5
