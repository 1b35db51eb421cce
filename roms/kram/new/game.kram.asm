; Steer the hero to the coin with the arrow keys. Curio restarts the game whenever you save this file or sprites.png.
; The manual's page "The game library" has all that a game can draw, play and save.

        .include "game"
        .include "compare"

HERO = 0                                ; Sprites count from the top left of sprites.png.
COIN = 1

; Moves along one axis while a button is held, as far as an edge.
.macro steer button, position, step, edge
        jump_not_held button, .done
        PEEK $A position
        CMP $A edge
        BEQ .done
        ADD $A step
        POKE $A position
.done:
.endm

        open_screen 160, 96
frame:  steer PAD_LEFT, x, -1, 0
        steer PAD_RIGHT, x, 1, 152
        steer PAD_UP, y, -1, 0
        steer PAD_DOWN, y, 1, 88

        get_distance $A, [x], [y], [coin_x], [coin_y]       ; [x] is the number that x holds.
        jump_if_greater $A, 6, draw
        increment score
        play_effect chime
        get_random [coin_x], 152
        get_random [coin_y], 88

draw:   clear_screen COLOUR_NAVY
        draw_sprite [coin_x], [coin_y], sprites, COIN, FLIP_NONE
        draw_sprite [x], [y], sprites, HERO, FLIP_NONE
        draw_text 2, 2, "Coins", COLOUR_WHITE
        draw_number 38, 2, [score], COLOUR_YELLOW
        next_frame
        JMP frame

x:      .byte 40
y:      .byte 44
coin_x: .byte 112
coin_y: .byte 44
score:  .byte 0

sprites: .sheet "sprites.png", 8, 8
chime:  .tune "pulse duty=25 b5/32 sustain=0 decay=14 e6/8"
