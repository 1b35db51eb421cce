; Reversi from a board where c1 takes the computer's last disc, and wins by 7.

        .include "game"
        .include "console"
        .include "memory"

; Columns and rows count from 0.
.macro set_square column, row, side
        puti side, board + FIRST_SQUARE + column * ACROSS + row * DOWN
.endm

        gosub new_game
        set_square 3, 3, PLAYER
        set_square 4, 4, PLAYER
        set_square 0, 0, PLAYER
        set_square 1, 0, COMPUTER
turn:   gosub draw_game
        gosub read_command
        gosub obey_command
        jump turn

        .include "../../../roms/srisc/reversi/rules.asm"
        .include "../../../roms/srisc/reversi/opponent.asm"
        .include "../../../roms/srisc/reversi/view.asm"
        .include "../../../roms/srisc/reversi/sounds.asm"
        .include "../../../roms/srisc/reversi/game.asm"
