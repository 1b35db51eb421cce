; Blocks with nine lines made and a full row at the bottom of a tall stack.

        .include "game"
        .include "text"
        .include "memory"

        call2 open_screen, 400, 240
        gosub new_game
        puti 9, lines
        loadi r0, well + FIRST_SEEN + 3 * ROW
        loadi r1, 1
        loadi r2, COLUMNS - 1
row:    gosub fill_bytes
        loadi r3, 3
        xor r1, r1, r3
        count_up r0, ROW, well + FLOOR, row
        call3 fill_bytes, well + FLOOR - ROW, 5, COLUMNS
        gosub play
        halt

        .include "../../../roms/srisc/blocks/well.asm"
        .include "../../../roms/srisc/blocks/game.asm"
        .include "../../../roms/srisc/blocks/controls.asm"
        .include "../../../roms/srisc/blocks/view.asm"
        .include "../../../roms/srisc/blocks/sounds.asm"
