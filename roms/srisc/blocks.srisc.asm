; Title: Blocks
; About: Fit the falling blocks together to clear lines. Every ten lines they fall faster.
; Controls: Arrows move, Up or {a} turns, Space or {b} drops, C or {select} holds, {start} pauses.
; Touch controls: Arrows move, Up or {a} turns, {b} drops, {select} holds, {start} pauses.
; Touch buttons: arrows {a} {b} {select} {start}

        .include "game"
        .include "text"
        .include "memory"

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
        .include "blocks/sounds.asm"
