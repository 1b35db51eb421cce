; Steer the hero to the coin with the arrow keys. Curio restarts the game whenever you save this file or a picture.

        .radix 10
        .include "digits"
        .include "random"

        .data
hero:   .number 4, 4                    ; A square of 8x8 pixels: the column in four bits, and the row in two.
        .number 2, 1
coin:   .number 4, 11
        .number 2, 1
heading: .space 2
score:  .space 12                       ; Three decimal digits
hero_picture: .image "hero.png"
coin_picture: .image "coin.png"
blank:  .image "blank.png"

.macro draw_at square, picture
        move_pen 0, 0
        copy pen_x + 3, square, 4
        copy pen_y + 3, square + 4, 2
        draw picture, 8, 8
.endm

        .text
show:   landing                         ; Whatever a jump goes to must be a landing.
        draw_at coin, coin_picture
        draw_at hero, hero_picture
        move_pen 58, 40
        print_number score, 3

wait:   landing
        poll                            ; Sleeps until the next frame, and perhaps brings a key.
        stir_random
        read_direction heading
        jump_if_0 wait
        draw_at hero, blank
        jump_if heading + vertical, .climb
        nudge hero, heading + backward, 4
        jump .arrive
.climb: landing
        nudge hero + 4, heading + backward, 2

.arrive: landing
        equal hero, coin, 6
        jump_if_0 show
        increment_decimal score, 3
.place: landing                         ; The next coin goes anywhere but under the hero.
        stir_random
        copy coin, random, 6
        equal hero, coin, 6
        jump_if_1 .place
        jump show
