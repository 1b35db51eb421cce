; Title: Plasma
; About: Four flowing light shows from the vector unit. Pick an effect and a palette, and drag it about with the mouse.
; Controls: Left and right change the effect, up and down the colours. Drag to steer.
; Touch buttons: arrows
;
; The picture is a grid of cells of 2x2 pixels. An effect works out a shade for each cell of a row, eight at a time;
; paint_row turns the shades into dithered pixels.

.include "text"
.radix 10

WIDTH = 400
HEIGHT = 224                            ; of the picture; the status bar is below it
COLUMNS = WIDTH / 2
ROWS = HEIGHT / 2
ROW_VECTORS = COLUMNS / LANES
FINE = 16                               ; positions and distances are in sixteenths of a cell
SHOW_FRAMES = 8 * 60                    ; left alone, each effect runs for this long

BAR_HEIGHT = 16
BAR_TEXT_Y = HEIGHT + 4
BAR_COLOUR = 0
KEY_COLOUR = 0b100_100_10
NAME_COLOUR = 0b111_111_11
EFFECT_X = 4 + 11 * FONT_WIDTH
PALETTE_X = EFFECT_X + 20 * FONT_WIDTH
NAME_WIDTH = 9 * FONT_WIDTH

start:  call3 open_screen, picture, WIDTH, HEIGHT + BAR_HEIGHT
        call measure_distances
        call draw_bar
.frame: call move_points
        call draw_picture
        call next_frame
        loads s0, time
        addc s0, s0, 1
        stores s0, time
        call run_show
        call obey
        jmp .frame

time:      .word 0
effect:    .word 0                      ; distances into the tables `effects` and `palettes`
palette:   .word 0
show_left: .word SHOW_FRAMES            ; 0 once the user has taken over

; Calls one of the present effect's routines. syscall is NVP's only call through a register.
.macro call_effect routine
        loads sy, effect
        addc sy, sy, effects + routine
        rloads sy, sy
        syscall
.endm

draw_picture:
        enter 1
        call_effect EFFECT_PREPARE
        clrs r0
.row:   moves r0, s0
        call_effect EFFECT_ROW
        moves r0, s0
        call paint_row
        addc r0, r0, 1
        jump_ltc r0, ROWS, .row
        leave 1

; Moves a choice on by a number of entries, round and round its table.
.macro turn choice, entries, entry_size, table_size
        loads s0, choice
        addc s0, s0, table_size + entries * entry_size
        modc s0, s0, table_size
        stores s0, choice
.endm

run_show:
        loads s0, show_left
        jump_zero s0, .done
        subc s0, s0, 1
        stores s0, show_left
        jump_nonzero s0, .done
        storec SHOW_FRAMES, show_left
        turn effect, 1, EFFECT_SIZE, effects_end - effects
        turn palette, 1, PALETTE_SIZE, palettes_end - palettes
        jmp draw_names
.done:  return

.macro turn_on button, choice, entries, entry_size, table_size
        jump_none s1, button, .skip
        turn choice, entries, entry_size, table_size
.skip:
.endm

obey:   loads s1, pressed
        jump_none s1, PAD_ARROWS | MOUSE_LEFT, .done
        storec 0, show_left
        turn_on PAD_RIGHT, effect, 1, EFFECT_SIZE, effects_end - effects
        turn_on PAD_LEFT, effect, -1, EFFECT_SIZE, effects_end - effects
        turn_on PAD_DOWN, palette, 1, PALETTE_SIZE, palettes_end - palettes
        turn_on PAD_UP, palette, -1, PALETTE_SIZE, palettes_end - palettes
        jmp draw_names
.done:  return

.macro draw_hint x, text
        loadc s0, x
        loadc s1, BAR_TEXT_Y
        write KEY_COLOUR, text
.endm

.macro draw_name x, choice, names
        call5 fill_rectangle, x, BAR_TEXT_Y, NAME_WIDTH, FONT_HEIGHT, BAR_COLOUR
        loads s3, choice
        addc s3, s3, names
        call3 draw_text, x, BAR_TEXT_Y, NAME_COLOUR
.endm

draw_bar:
        draw_hint EFFECT_X - 11 * FONT_WIDTH, "Left/Right"
        draw_hint PALETTE_X - 8 * FONT_WIDTH, "Up/Down"
        draw_hint WIDTH - 4 - 13 * FONT_WIDTH, "Drag to steer"
draw_names:
        draw_name EFFECT_X, effect, effects + EFFECT_NAME
        draw_name PALETTE_X, palette, palettes + PALETTE_NAME
        return

.include "plasma/waves.asm"
.include "plasma/effects.asm"
.include "plasma/paint.asm"

; Large buffers come last, where they take no room in the ROM.
.align 4096
picture:   .space WIDTH * (HEIGHT + BAR_HEIGHT)
shades:    .space 4 * COLUMNS           ; the row that an effect has just worked out
evens:     .space 2 * COLUMNS           ; the pixels of its even cells, a word each
odds:      .space 2 * COLUMNS
across:    .space 4 * WAVE_TABLE        ; tables that the effects fill once a frame
slanted:   .space 4 * WAVE_TABLE
squares:   .space 4 * COLUMNS * BLOBS
distances: .space DISTANCE_ROW * 2 * ROWS
