; Title: Tower
; About: Drop sliding slabs to build a rainbow tower. What overhangs breaks off; three perfect drops win a piece back.
; Controls: {a}, any other button or a click drops the slab, and starts again.
; Touch controls: {a} or a tap drops the slab, and starts again.
; Touch buttons: {a}

; Everything fits in 1,024 bytes, since the card keeps the screen. Positions and widths are in pixels.

.include "call"
.include "game"

CELL = 10                               ; The slab moves by this much, and a floor is this high.
WIDTH = 20 * CELL
HEIGHT = 12 * CELL
FIELD_WIDTH = 11 * CELL                 ; The scores are to the right of this.
SCROLL_Y = 3 * CELL                     ; Once the slab has climbed to here, the tower sinks instead.

FULL_SLAB = 5 * CELL
STREAK_TO_GROW = 3
TOP_SCORE = 99
BEST_SLOT = 0                           ; The slot of saved data that holds the best result.

; Colours are RRRGGGBB.
SKY    = 0b000_000_01
DUSK   = 0b010_000_00
STONE  = 0b011_011_01
RUBBLE = 0b101_101_10
GOLD   = 0b110_100_00
RAINBOW_SIZE = 12

; The program needs no stack, so the halves of SP serve as two more registers.
.alias count, $SPA
.alias spare, $SPB

.macro advance register, distance
        ADD register lo(distance)
        MOV register $A
.endm

.macro copy to, from
        PEEK $A from
        POKE $A to
.endm

        JMP start

.include "tower/content.asm"
.include "tower/draw.asm"
.include "tower/time.asm"

start:  open_screen WIDTH, HEIGHT
        load_number [best], BEST_SLOT
await_game:
        pause 1
        BEQ await_game

        store score, 0
        POKE $A streak
        store message, no_text
        store sky, SKY
        store slab_y, HEIGHT - CELL
        store slab_x, (FIELD_WIDTH - FULL_SLAB) / 2
        store slab_width, FULL_SLAB
        store floor_colour, STONE

; The slab has come to rest as the tower's top floor. Start another above it.
next_slab:
        copy slab_colour, floor_colour
        PEEK spare score
        CMP spare TOP_SCORE
        BEQ complete
        add_floor
        DIV spare RAINBOW_SIZE
        look_up rainbow, $B
        POKE $A slab_colour
        POKE $A floor_colour

        PEEK $A slab_y
        CMP $A SCROLL_Y
        BEQ .enter
        SUB $A CELL
        POKE $A slab_y

.enter: PEEK $A slab_x                  ; Enter on the side away from the tower, so that there is time to aim.
        DIV $A FULL_SLAB - CELL
        CMP $A 0
        MOV $A 0
        MOV $X -CELL
        BNE move_slab.place
        PEEK $B slab_width
        MOV $A FIELD_WIDTH
        SUB $A $B
        MOV $X CELL
        JMP move_slab.place

slide:  PEEK $A score                   ; A step takes 9 frames at first, 5 from a score of 9, and 3 from 41.
        ADD $A 8
        MOV $B 48
        DIV $B $A
        ADD $A 3
        call wait
        BNE drop

move_slab:
        PEEK $X direction
        PEEK $A slab_x
        ADD $A $X
.place: POKE $A slab_x                  ; At either edge it turns round, so it enters as if it were heading out.
        CMP $A 0
        BEQ .bounce
        PEEK $B slab_width
        ADD $A $B
        CMP $A FIELD_WIDTH
        BNE slide
.bounce:
        MUL $X -1
        POKE $A direction
        JMP slide

; The slab is as wide as the floor below, so it overhangs by the distance between their left ends.
drop:   PEEK $X slab_x
        PEEK $Y top_floor_x
        PEEK count slab_width
        CMP $X $Y
        BEQ perfect

        copy rubble_y, slab_y
        POKE $X rubble_x
        SUB $X $Y
        MOV spare $A                    ; The overhang.
        AND $A #80
        CMP $A 0
        ADD $Y count
        MOV $Y $A                       ; Where the rubble starts.
        BEQ .cut
        MOV $Y $X                       ; The distance was negative: the overhang is on the left.
        MUL spare -1
        MOV spare $A
        copy slab_x, top_floor_x
.cut:   DIV spare count
        CMP $A 0
        BNE crash
        POKE $Y rubble_x
        POKE spare rubble_width
        SUB count spare
        POKE $A slab_width
        store streak, 0
        play_effect chip_sound
        JMP settle

perfect:
        store slab_colour, COLOUR_WHITE
        increment streak
        MOV spare $A
        MUL $A 4                        ; Each drop of a streak sounds a third higher.
        play_effect_at perfect_sound, $A
        CMP spare STREAK_TO_GROW
        BNE settle
        store streak, 0
        CMP count FULL_SLAB
        BEQ settle
        ADD count CELL
        POKE $A slab_width
        DIV $X FULL_SLAB - CELL         ; Grow towards the middle, where there is sure to be room.
        CMP $A 0
        BEQ settle
        SUB $X CELL
        POKE $A slab_x

settle: increment score
        save_best BEST_SLOT, $A
        load_number [best], BEST_SLOT
        pause 6
        JMP next_slab

; The sky turns to dusk after a crash, and to gold for a tower that is complete.
crash:  POKE count rubble_width
        store slab_width, 0
        MOV $A DUSK
        MOV $B crash_sound
        JMP game_over

complete:
        MOV $A GOLD
        MOV $B complete_jingle

game_over:
        POKE $A sky
        play_effect $B
        pause 30                        ; Also takes a late press, which would start the next game.
        store message, prompt_text
        JMP await_game

        within_page RAINBOW_SIZE
rainbow:      .byte #e0, #ec, #f4, #fc, #9c, #1c, #1e, #1f, #13, #6b, #c3, #e2
floor_colour: .byte 0                   ; What the slab will keep, after any flash.
direction:    .byte 0                   ; CELL or -CELL.
streak:       .byte 0                   ; Perfect drops in a row.

.include "tower/scene.asm"
