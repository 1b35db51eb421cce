; Title: Tower
; About: Drop sliding slabs to build a rainbow tower. What overhangs breaks off; three perfect drops win a piece back.
; Controls: Z, any other button or a click drops the slab, and starts again.

; Everything fits in 1,024 bytes: three pages of program, and one of screen. The screen is also the only record of the
; tower. A position is the low byte of a pixel's address, so with SCREEN_PAGE in X, Y reaches every pixel.

.include "call"
.include "card"
.include "system"

SCREEN_PAGE = 3
SCREEN = SCREEN_PAGE << 8
WIDTH = 20
HEIGHT = 12
AREA = WIDTH * HEIGHT
FIELD_WIDTH = 11                        ; The scores take the columns to the right of these.
SCROLL_ROW = 3                          ; Once the slab has climbed to here, the tower sinks instead.
SCORE_POSITION = 0 * WIDTH + 12
BEST_POSITION = 7 * WIDTH + 12

FULL_SLAB = 5
STREAK_TO_GROW = 3
TOP_SCORE = 99

; Colours are RRRGGGBB.
SKY    = 0b000_000_01
DUSK   = 0b010_000_00
STONE  = 0b011_011_01
RUBBLE = 0b101_101_10
WHITE  = 0b111_111_11
GOLD   = 0b110_100_00
RAINBOW_SIZE = 12

; MIDI notes.
CRASH_NOTE = 36
CHIP_NOTE = 52
PERFECT_NOTE = 68

; The program needs no stack, so the halves of SP serve as two more registers.
.alias count, $SPA
.alias spare, $SPB

.macro advance register, distance
        ADD register lo(distance)
        MOV register $A
.endm

; Ends a loop that takes Y through every position, upwards from 0.
.macro next_position loop
        advance $Y, 1
        CMP $Y AREA
        BNE loop
.endm

        JMP show_title

.include "tower/time.asm"
.include "tower/draw.asm"

        .assert SKY == 1, "new_game makes the sky's colour out of a quotient"
new_game:
        point_at SCREEN
.clear: DIV $Y WIDTH
        DIV $B FIELD_WIDTH
        XOR $A SKY                      ; 0 in the field and 1 beside it become sky and black.
        POKE $A
        next_position .clear

        store score, 0
        POKE $A streak
        store slab, AREA - WIDTH + (FIELD_WIDTH - FULL_SLAB) / 2
        store slab_width, FULL_SLAB
        store slab_colour, STONE

; The slab has come to rest as the tower's top floor. Start another above it.
next_slab:
        PEEK $B slab_colour
        POKE $B floor_colour
        call paint_slab
        show_number best, BEST_POSITION, GOLD
        show_number score, SCORE_POSITION, WHITE
        PEEK $A score
        CMP $A TOP_SCORE
        BEQ game_over
        DIV $A RAINBOW_SIZE
        look_up rainbow, $B
        POKE $A slab_colour

        PEEK $A slab
        DIV $A WIDTH
        MOV spare $B                    ; The tower's column.
        CMP $A SCROLL_ROW
        BNE .climb
        scroll_field
        MOV $A SCROLL_ROW + 1
.climb: SUB $A 1
        MUL $A WIDTH
        MOV $Y $A

        DIV spare FULL_SLAB - 1         ; Enter on the side away from the tower, so that there is time to aim.
        CMP $A 0
        MOV $B 1
        BNE .enter
        MOV $B -1
        PEEK $X slab_width
        ADD $Y FIELD_WIDTH
        SUB $A $X
        MOV $Y $A
.enter: POKE $Y slab
        POKE $B direction

slide:  PEEK $B slab_colour
        call paint_slab
        PEEK $A score                   ; A step takes 9 frames at first, 5 from a score of 9, and 3 from 41.
        ADD $A 8
        MOV $B 48
        DIV $B $A
        ADD $A 3
        call wait
        BNE drop

        MOV $B SKY
        call paint_slab
        PEEK $X direction
        PEEK $A slab
        ADD $A $X
        POKE $A slab
        DIV $A WIDTH
        CMP $B 0
        BEQ .bounce
        PEEK $A slab_width
        ADD $A $B
        CMP $A FIELD_WIDTH
        BNE slide
.bounce:
        MUL $X -1
        POKE $A direction
        JMP slide

; Keep the pixels that stand on the floor below, and turn the others to rubble. Going from right to left leaves `slab`
; on the leftmost that is kept.
drop:   MOV $X SCREEN_PAGE
        MOV count 0
        PEEK spare slab
        PEEK $A slab_width
        ADD $A spare
        MOV $Y $A
.pixel: advance $Y, WIDTH - 1
        PEEK $B
        advance $Y, -WIDTH
        PEEK $A floor_colour
        CMP $A $B
        BEQ .keep
        MOV $A RUBBLE
        POKE $A
        JMP .next
.keep:  POKE $Y slab
        advance count, 1
.next:  CMP $Y spare
        BNE .pixel

        CMP count 0
        BEQ crash
        PEEK $A score
        PEEK $B best
        CMP $A $B                       ; A score that had caught up with the best takes it along.
        ADD $A 1
        POKE $A score
        BNE .scored
        POKE $A best
.scored:
        PEEK $A slab_width
        POKE count slab_width
        CMP $A count
        BEQ perfect
        store streak, 0
        store CARD_TONE, CHIP_NOTE
        JMP settle

perfect:
        increment streak
        MUL $A 4                        ; Each drop of a streak sounds a third higher.
        ADD $A PERFECT_NOTE
        POKE $A CARD_TONE
        CMP $A PERFECT_NOTE + 4 * STREAK_TO_GROW
        BNE .flash
        store streak, 0
        CMP count FULL_SLAB
        BEQ .flash
        increment slab_width
        PEEK $A slab                    ; Grow towards the middle, where there is sure to be room.
        DIV $A WIDTH
        DIV $B FULL_SLAB - 1
        CMP $A 0
        BEQ .flash
        decrement slab
.flash: MOV $B WHITE
        call paint_slab

settle: pause 6
        JMP next_slab

crash:  store CARD_TONE, CRASH_NOTE
        store slab_colour, DUSK

; The sky turns to dusk after a crash, and to the colour of the last floor for a tower that is complete.
game_over:
        pause 30                        ; Also takes a late press, which would start the next game.
        point_at SCREEN
        PEEK $B slab_colour
.pixel: PEEK $A
        CMP $A RUBBLE
        BEQ .tint
        CMP $A SKY
        BNE .next
.tint:  POKE $B
.next:  next_position .pixel
        wait_for_press
        JMP new_game

slab:         .byte 0                   ; The position of its left end.
slab_width:   .byte 0
slab_colour:  .byte 0
floor_colour: .byte 0

; The title is only needed before the first game, so it borrows the screen's memory.
        .org SCREEN
show_title:
        print_string .text
        wait_for_press
        show_screen SCREEN, WIDTH, HEIGHT
        JMP new_game

.text:  .byte "\e[?25l\e[9;43H\e[30;101m T \e[103m O \e[102m W \e[106m E \e[105m R \e[m"
        .byte "\e[12;37HZ drops the slab. Aim well:"
        .byte "\e[13;36H3 perfect drops make it grow."
        .byte "\e[15;40HYour best is in gold."
        .string "\e[18;42H\e[93mPress Z to start"

; The last 16 bytes. Rubble in the bottom row looks here for sky, so the rainbow must come first.
        .org SCREEN + AREA
rainbow:   .byte #e0, #ec, #f4, #fc, #9c, #1c, #1e, #1f, #13, #6b, #c3, #e2
direction: .byte 0                      ; 1 or -1.
streak:    .byte 0                      ; Perfect drops in a row.
score:     .byte 0
best:      .byte 0
