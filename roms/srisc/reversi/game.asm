; Commands and turns.

COMMAND_SIZE = 16
MOST_TURNS = SIDE * SIDE - 4
TURNING_FRAMES = 8
THINKING_FRAMES = 24                    ; Time to see one move before the next
BEST_SLOT = 0                           ; The slot of saved data that holds the best result

board:          .space BOARD_SIZE
previous:       .space BOARD_SIZE       ; Before the last move
side_to_move:   .word 0                 ; 0 while discs turn, and when the game is over
last_move:      .word 0                 ; The computer's
hinted_square:  .word 0
message:        .word 0
best:           .word 0                 ; The most discs that the player has won by
level:          .word 2
depths:         .byte 1, 2, DEEPEST, 0  ; The depth of the search at each level
command:        .space COMMAND_SIZE
history_end:    .word history

; Sets the line under the board. It changes r0.
.macro say text
        load_string r0, text
        put r0, message
.endm

; Jumps if the command is this word.
.macro if_command text, target
        load_string r1, text
        call1 strings_equal, command
        if_nonzero r0, target
.endm

new_game:
        enter
        load_number [best], BEST_SLOT
        puti history, history_end
        loadi r1, opening
        gosub resume_from
        say "You are black. Type a move, such as d3, and press Enter."
        return

; Makes it the player's turn on a copy of the board at r1.
resume_from:
        enter
        loadi r2, BOARD_WORDS
        call1 copy_words, board
        puti PLAYER, side_to_move
        puti 0, last_move
        puti 0, hinted_square
        return

; Waits for a click or a line. r0 = the square that it names, or else 0 and the line is in `command`, in lower case.
read_command:
        enter
        print "  > \e[?25h"
.wait:  gosub key_ready
        if_nonzero r0, .line
        get r1, CARD_BUTTONS
        gosub next_frame
        get r0, CARD_BUTTONS
        if_le r0, r1, .wait
        gosub square_at_pointer
        if_zero r0, .wait
        return_with r0
.line:  call2 read_line, command, COMMAND_SIZE
        if_eqi r0, END_OF_INPUT, quit
        gosub tidy_command
        gosub parse_square
        return_with r0

; Drops the command's spaces and makes its letters small.
tidy_command:
        enter
        loadi r0, command
        loadi r1, command
.byte:  load_byte r2, r0, 0
        addi r0, r0, 1
        if_eqi r2, ' ', .byte
        if_lti r2, 'A', .keep
        if_gti r2, 'Z', .keep
        addi r2, r2, 'a' - 'A'
.keep:  store_byte r2, r1, 0
        addi r1, r1, 1
        if_nonzero r2, .byte
        return

; r0 = the square that the command names, or 0.
parse_square:
        enter
        call1 string_length, command
        if_nei r0, 2, answer_no
        loadi r2, command
        load_byte r0, r2, 0
        load_byte r1, r2, 1
        addi r0, r0, -'a'
        addi r1, r1, -'1'
        or r2, r0, r1
        andi r2, r2, ~(SIDE - 1)        ; Any other bit means that one of them is off the board.
        if_nonzero r2, answer_no
        gosub square_at
        return_with r0

; Plays on square r0, or obeys `command` if that is 0.
obey_command:
        enter
        if_nonzero r0, .move
        if_command "", leave
        if_command "hint", .hint
        if_command "undo", .undo
        if_command "new", .new
        if_command "quit", quit
        call1 parse_number, command
        load_byte r1, r1, command
        if_nonzero r1, .unknown
        if_lti r0, 1, .unknown
        if_gti r0, 3, .unknown
        put r0, level
        say "The level is set."
        return
.unknown:
        say "Type a square, such as d3, or one of the words on the right."
        return
.move:  gosub play_turn
        return
.hint:  gosub give_hint
        return
.undo:  gosub undo
        return
.new:   gosub new_game
        return

quit:   print "\r\e[K  Thanks for playing.\n"
        halt

give_hint:
        enter
        get r2, side_to_move
        if_zero r2, leave
        loadi r3, DEEPEST
        call1 choose_move, board
        put r0, hinted_square
        play_effect hint_sound
        say "Try the square that is marked in yellow."
        return

undo:   enter
        say "There is nothing to take back."
        get r1, history_end
        if_eqi r1, history, leave
        addi r1, r1, -BOARD_SIZE
        put r1, history_end
        gosub resume_from
        play_effect undo_sound
        say "Taken back. Your move."
        return

; Plays the player's disc on square r0, and then the computer's for as long as the player cannot move.
play_turn:
        enter
        move r1, r0
        get r2, side_to_move
        if_zero r2, leave
        call1 is_legal, board
        if_zero r0, .illegal
        gosub remember_board
        puti 0, hinted_square
        puti 0, last_move
        say ""
        call1 show_move, player_sound
        loadi r4, 0                     ; The computer's moves in this turn
.reply: loadi r2, COMPUTER
        call1 can_move, board
        if_zero r0, .check
        gosub computer_move
        addi r4, r4, 1
        loadi r2, PLAYER
        call1 can_move, board
        if_zero r0, .reply
.check: loadi r2, PLAYER
        call1 can_move, board
        if_zero r0, .over
        put r2, side_to_move
        say "The computer has to pass. Your move again."
        if_zero r4, leave
        say "Your move."
        if_eqi r4, 1, leave
        say "You had to pass, so the computer went again. Your move."
        return
.over:  gosub announce_result
        return
.illegal:
        play_effect illegal_sound
        say "You cannot play there. Pick one of the squares that are named on the board."
        return

remember_board:
        enter
        get r0, history_end
        loadi r1, board
        loadi r2, BOARD_WORDS
        gosub copy_words
        increase history_end, BOARD_SIZE
        return

computer_move:
        enter
        say "The computer is thinking."
        gosub draw_game
        call1 wait_frames, THINKING_FRAMES
        get r3, level
        load_byte r3, r3, depths - 1
        loadi r2, COMPUTER
        call1 choose_move, board
        move r1, r0
        put r1, last_move
        call1 show_move, computer_sound
        return

; Plays side r2 on square r1 with the sound r0, and shows the discs edge on as they turn.
show_move:
        enter
        play_effect r0
        call3 copy_words, previous, board, BOARD_WORDS
        load r1, sp, SAVED_R1
        load r2, sp, SAVED_R2
        call1 place_disc, board
        puti 0, side_to_move
        puti turning_disc, disc_look
        gosub draw_game
        call1 wait_frames, TURNING_FRAMES
        puti whole_disc, disc_look
        return

announce_result:
        enter
        loadi r2, PLAYER
        call1 count_lead, board
        if_gti r0, 0, .won
        if_zero r0, .drawn
        play_effect lose_sound
        say "Game over: the computer wins. Type new for another game, or undo."
        return
.drawn: play_effect draw_sound
        say "Game over: a draw. Type new for another game."
        return
.won:   play_effect win_sound
        get r1, best
        if_gt r0, r1, .best
        say "Game over: you win! Type new for another game."
        return
.best:  put r0, best
        save_best BEST_SLOT, r0
        say "Game over: your best win yet! Type new for another game."
        return

; The board before each of the player's moves. It comes last, where it takes no room in the ROM.
history: .space MOST_TURNS * BOARD_SIZE
