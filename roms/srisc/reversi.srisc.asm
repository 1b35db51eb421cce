; Title: Reversi
; About: Trap the computer's discs to turn them to your colour. Whoever has more at the end wins.
; Controls: Click a square, or type it (d3) and Enter. Also hint, undo, new, quit and 1, 2, 3.
; Touch controls: Tap a square. Tap the prompt to type hint, undo, new, or a level from 1 to 3.
; Touch buttons: none

        .include "game"
        .include "console"
        .include "memory"

        call1 set_style, PLAIN
        gosub clear_console
        gosub new_game
.turn:  gosub draw_game
        gosub read_command
        gosub obey_command
        jump .turn

        .include "reversi/rules.asm"
        .include "reversi/opponent.asm"
        .include "reversi/view.asm"
        .include "reversi/sounds.asm"
        .include "reversi/game.asm"
