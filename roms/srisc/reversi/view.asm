; The board and the panel beside it, made of block characters and ANSI colours.

SQUARE_COLUMNS = 6
SQUARE_ROWS = 3
BOARD_COLUMN = 2                        ; The column of the grid's top left corner
BOARD_ROW = 1
PANEL_COLUMN = 56
PROMPT_ROW = 28

; Prints a line of the panel in a style.
.macro panel_line row, style, text
        call2 move_cursor, PANEL_COLUMN, row
        call1 set_style, style
        print "\e[K"
        print text
.endm

draw_game:
        enter
        print "\e[?25l\e[H\e[m     a     b     c     d     e     f     g     h\n"
        load_string r0, "┌─────┬─────┬─────┬─────┬─────┬─────┬─────┬─────┐"
        loadi r1, FIRST_SQUARE
        loadi r3, '1'
.row:   gosub draw_rule
        gosub draw_row
        load_string r0, "├─────┼─────┼─────┼─────┼─────┼─────┼─────┼─────┤"
        addi r3, r3, 1
        count_up r1, DOWN, SQUARES_END, .row
        load_string r0, "└─────┴─────┴─────┴─────┴─────┴─────┴─────┴─────┘"
        gosub draw_rule
        gosub draw_panel
        call2 move_cursor, 0, PROMPT_ROW - 1
        print "\e[0;93m\e[J  "
        get r0, message
        gosub print_string
        print "\e[m\n"
        return

; Prints the line of the grid at r0.
draw_rule:
        enter
        print "  \e[30;42m"
        gosub print_string
        print "\e[m\n"
        return

; Prints the two lines of the row that starts at square r1 and has the digit r3.
draw_row:
        enter
        .rept 2, half
            .if half == 0
                print_byte r3
            .else
                print " "
            .endif
            print " \e[30;42m│"
            load r1, sp, SAVED_R1
            loadi r2, half
            loadi r4, SIDE
.square:    gosub draw_square
            print "\e[30m│"
            addi r1, r1, ACROSS
            count_down r4, .square
            print "\e[m\n"
        .endr
        return

; Prints the upper (r2 = 0) or lower half of square r1.
draw_square:
        enter
        load r3, r1, board
        if_zero r3, .empty
        loadi r0, INK + BLACK
        if_eqi r3, PLAYER, .disc
        loadi r0, INK + BRIGHT + WHITE
        get r4, last_move
        if_ne r1, r4, .disc
        loadi r0, INK + BRIGHT + YELLOW
.disc:  gosub set_style
        get r0, disc_look
        load r4, r1, previous
        if_ne r3, r4, .half
        loadi r0, whole_disc
.half:  muli r2, r2, 4
        add r0, r0, r2
        load r0, r0, 0
        gosub print_string
        return
.empty: if_nonzero r2, .blank
        get r2, side_to_move
        if_nei r2, PLAYER, .blank
        call1 is_legal, board
        if_zero r0, .blank
        get r0, hinted_square
        if_eq r0, r1, .hinted
        print " \e[97m"
        gosub print_square_name
        print "  "
        return
.hinted:
        print "\e[30;103m "
        gosub print_square_name
        print "  \e[42m"
        return
.blank: print "     "
        return

.macro disc_halves upper, lower
        .word .upper_half, .lower_half
.upper_half: .string upper
.lower_half: .string lower
        .align 4
.endm

whole_disc:     disc_halves "▗███▖", "▝███▘"
turning_disc:   disc_halves " ▗█▖ ", " ▝█▘ "
disc_look:      .word whole_disc        ; For the discs that the last move changed

; Prints the name of square r1, such as d3.
print_square_name:
        enter
        move r0, r1
        loadi r1, DOWN
        gosub divide_unsigned
        load r1, r1, .letters
        print_byte r1
        gosub print_number
        return
.letters: .word 0, 'a', 'b', 'c', 'd', 'e', 'f', 'g', 'h'

draw_panel:
        enter
        panel_line 1, INK + BRIGHT + GREEN, "R E V E R S I"
        panel_line 3, PLAIN, "\e[30;42m ● \e[m You       "
        loadi r2, PLAYER
        gosub draw_count
        panel_line 4, PLAIN, "\e[97;42m ● \e[m Computer  "
        loadi r2, COMPUTER
        gosub draw_count
        panel_line 6, PLAIN, "Level "
        get r0, level
        gosub print_number
        print " of 3"
        gosub draw_best
        panel_line 9, PLAIN, "Place a disc so that a line of white"
        panel_line 10, PLAIN, "discs lies between it and another of"
        panel_line 11, PLAIN, "yours. They all turn black. Whoever has"
        panel_line 12, PLAIN, "more when neither can move is the winner."
        panel_line 14, PLAIN, "Your moves are named on the board, and"
        panel_line 15, PLAIN, "the computer's last disc is yellow."
        panel_line 18, INK + BRIGHT + CYAN, "d3    \e[m  play there (or click the square)"
        panel_line 19, INK + BRIGHT + CYAN, "hint  \e[m  show a good move"
        panel_line 20, INK + BRIGHT + CYAN, "undo  \e[m  take back a move"
        panel_line 21, INK + BRIGHT + CYAN, "1 2 3 \e[m  easy, fair or hard"
        panel_line 22, INK + BRIGHT + CYAN, "new   \e[m  start again"
        panel_line 23, INK + BRIGHT + CYAN, "quit  \e[m  leave"
        return

draw_best:
        enter
        panel_line 7, PLAIN, "Best win: "
        get r0, best
        if_zero r0, .none
        print "by "
        gosub print_number
        return
.none:  print "none yet"
        return

; Prints how many discs side r2 has.
draw_count:
        enter
        call1 set_style, INK + BRIGHT + WHITE
        call1 count_discs, board
        gosub print_number
        return

; r0 = the square under the pointer, or 0.
square_at_pointer:
        enter
        get r0, CARD_X
        addi r0, r0, -(BOARD_COLUMN * 8 + 4)        ; The grid's lines run through the middle of 8x16 characters.
        loadi r1, SQUARE_COLUMNS * 8
        gosub divide_unsigned
        if_gei r0, SIDE, answer_no
        move r2, r0
        get r0, CARD_Y
        addi r0, r0, -(BOARD_ROW * 16 + 8)
        loadi r1, SQUARE_ROWS * 16
        gosub divide_unsigned
        if_gei r0, SIDE, answer_no
        move r1, r0
        move r0, r2
        gosub square_at
        return_with r0

; r0 = the square in column r0 of row r1, both from 0.
square_at:
        enter
        muli r0, r0, ACROSS
        muli r1, r1, DOWN
        add r0, r0, r1
        addi r0, r0, FIRST_SQUARE
        return_with r0
