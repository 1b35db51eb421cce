; 2048 from a board that is one move from a win. It is full of the numbers that take longest to draw.

        .include "game"
        .include "text"
        .include "memory"

        call2 open_screen, 400, 240
        gosub draw_layout
        gosub next_frame
        call3 copy_words, board, position, POSITION_WORDS
        gosub draw_position
        jump play

position:
        .rept 16
            .word 10
        .endr
        .word 888888

        .include "../../../roms/srisc/2048/rules.asm"
        .include "../../../roms/srisc/2048/view.asm"
        .include "../../../roms/srisc/2048/game.asm"
        .include "../../../roms/srisc/2048/sounds.asm"
