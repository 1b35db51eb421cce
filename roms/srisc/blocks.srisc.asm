; Title: Blocks
; About: Fit the falling blocks together to clear lines. Every ten lines they fall faster.
; Controls: Arrows move, Up or Z turns, Space or X drops, C holds, Enter starts and pauses.

        .include "text"
        .include "images"

        call2 open_screen, 400, 240
        gosub show_title
.game:  gosub new_game
        gosub play
        gosub game_over
        jump .game

        .include "blocks/well.asm"
        .include "blocks/game.asm"
        .include "blocks/controls.asm"
        .include "blocks/view.asm"
        .include "blocks/title.asm"
