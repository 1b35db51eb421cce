; Steer the hero to the coin with the arrow keys. Curio restarts the game whenever you save this file or sprites.png.
; The manual's page "The game library" has all that a game can draw, play and save.

        .include "game"
        .radix 10                       ; Without this, plain numbers are hex.

HERO = 0                                ; Sprites count from the top left of sprites.png.
COIN = 2

; Moves along one axis while a button is held, as far as an edge.
.macro steer button, position, step, edge
        jump_not_held button, .done
        loads r0, position
        jump_eqc r0, edge, .done
        addc r0, r0, step
        stores r0, position
.done:
.endm

        open_screen 160, 96
frame:  steer PAD_LEFT, x, -1, 0
        steer PAD_RIGHT, x, 1, 152
        steer PAD_UP, y, -1, 0
        steer PAD_DOWN, y, 1, 88

        get_distance r0, [x], [y], [coin_x], [coin_y]       ; [x] is the number that x holds.
        jump_gtc r0, 6, draw
        loads r0, score
        addc r0, r0, 1
        stores r0, score
        play_effect chime
        get_random [coin_x], 152
        get_random [coin_y], 88

draw:   clear_screen COLOUR_NAVY
        draw_sprite [coin_x], [coin_y], sprites, COIN, FLIP_NONE
        draw_sprite [x], [y], sprites, HERO, FLIP_NONE
        draw_text 2, 2, "Coins", COLOUR_WHITE
        draw_number 38, 2, [score], COLOUR_YELLOW
        next_frame
        jmp frame

x:      .word 40
y:      .word 44
coin_x: .word 112
coin_y: .word 44
score:  .word 0

sprites: .sheet "sprites.png", 8, 8
chime:  .tune "pulse duty=25 b5/32 sustain=0 decay=14 e6/8"
