; Title: 2048
; About: Slide the tiles and join equal numbers to make 2048. Every move adds a tile, so keep some room.
; Controls: Arrows slide, {a} undoes a move, {start} starts a new game.
; Touch buttons: arrows {a} {start}

        .include "game"
        .include "text"
        .include "memory"

        call2 open_screen, 400, 240
        gosub draw_layout
        gosub new_game
        jump play

        .include "2048/rules.asm"
        .include "2048/view.asm"
        .include "2048/game.asm"
        .include "2048/sounds.asm"
