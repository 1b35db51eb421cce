; Title: Life
; About: Conway's Game of Life, on a world whose edges join. Watch the title come alive, or draw cells of your own.
; Controls: Enter runs. Arrows stop and move the cursor, Space flips a cell. R random, C clear.
; Touch buttons: arrows Enter Space R C
        .radix 10
        .include "digits"
        .include "random"

; The screen is the world: a cell is 2 by 2 pixels, and the top left one counts.
rows = 20                               ; Each row has 64 cells.

        .data
column: .space 6                        ; With the row, an 11-bit index of a cell.
row:    .space 5
row_above: .space 5
row_below: .space 5
window: .space 9                        ; Three columns of three cells, the leftmost first.
ahead:  .space 6                        ; The column that enters the window next.
unfilled: .space 2
alive:  .space 1
never:  .bits 0
generation: .space 16
cursor: .number 6, 32
cursor_row: .number 5, rows / 2
under_cursor: .space 1
blink:  .space 4
wanted: .space 2
sowing: .space 1
command: .space 4                       ; The code of a key that has yet to be obeyed.
has_command: .space 1

        .align 512
fates:                                  ; For every window, whether its middle cell lives on.
    .rept 512, cells
        .set neighbours, 0
      .rept 9, place
        .set neighbours, neighbours + (place != 4 && cells >> place & 1)
      .endr
        .number 1, neighbours == 3 || neighbours == 2 && cells >> 4 & 1
    .endr
        .align 2048
past:   .space 64 * rows                ; The generation from which the next is being worked out.

        .data screen
        .image "life/title.png"
        .text

.macro choose_row number
        patch_each paint_cell.store, 4, 1, 8, number, 5
.endm

; Steps a row down or up, round the world.
.macro move_row number, upward
        nudge number, upward, 5
        jump_if_0 .within
        set number, rows - 1, 5
.within: landing
        less_than number, rows, 5
        jump_if_1 .done
        set number, 0, 5
.done:  landing
.endm

.macro jump_if_command key, target
        equal_to command, key, 4
        jump_if_1 target
.endm

title:  landing
        call next_frame
        jump_unless has_command, title

obey:   landing
        set has_command, 0, 1
        jump_if_command key_enter, run
        jump_if_command key_r, sow
        jump_if_command key_c, clear
        jump edit

run:    landing
        call copy_world
        increment_decimal generation, 4
        call show_generation
        call breed
        jump_if has_command, obey
        jump run

sow:    landing
        set sowing, 1, 1
        call fill_world
        jump run

clear:  landing
        set sowing, 0, 1
        call fill_world

; The cursor is a cell that blinks: for four frames in sixteen it shows the opposite of the truth.
edit:   landing
        patch .look, 1, cursor, 6
        patch .look, 8, cursor_row, 5
.look:  LDR screen
        STR under_cursor
        set blink, 15, 4
        choose_row cursor_row
        copy column, cursor, 6
.frame: landing
        LDR blink + 3
        and_bit blink + 2
        xor_bit under_cursor
        STR alive
        call paint_cell
        call next_frame
        decrement blink, 4
        jump_unless has_command, .frame

        key_is key_space
        xor_bit under_cursor
        STR alive
        call paint_cell
        read_direction wanted
        jump_if_0 obey
        jump_if wanted + vertical, .upright
        nudge cursor, wanted + backward, 6
        jump obey
.upright: landing
        move_row cursor_row, wanted + backward
        jump obey

; A generation takes several frames, so a key is kept until it is over.
next_frame: routine
        poll
        stir_random
        jump_unless key_pressed, .done
        STR has_command
        copy command, key_code, 4
.done:  landing
        return

; Shows the cell at `column` of the chosen row as `alive` says.
paint_cell: routine
        patch_each .store, 4, 1, 1, column, 6
        LDR alive
.store: STR screen
        STR screen + 1
        STR screen + screen_width
        STR screen + screen_width + 1
        return

; Copying the world takes nearly all of one frame.
copy_world: routine
        set row, rows - 1, 5
.row:   landing
        patch .load, 8, row, 5
        patch .store, 6, row, 5
        set column, 63, 6
.cell:  landing
        patch .load, 1, column, 6
        patch .store, 0, column, 6
.load:  LDR screen
.store: STR past
        repeat column, 6, .cell
        repeat row, 5, .row
        call next_frame
        return

; Brings one cell in four to life if `sowing` is 1, and otherwise none.
fill_world: routine
        set generation, 0, 16
        call show_generation
        set column, 64 * rows - 1, 11
.cell:  landing
        choose_row row
        stir_random
        and_bit random
        and_bit sowing
        STR alive
        call paint_cell
        equal_to column, 0, 7
        jump_if_0 .next
        call next_frame
.next:  landing
        repeat column, 11, .cell
        return

; Paints the next generation, four rows in each frame.
breed:  routine
        set row_above, rows - 1, 5
        set row, 0, 5
        set row_below, 1, 5
.row:   landing
        call breed_row
        copy row_above, row, 5
        copy row, row_below, 5
        move_row row_below, never
        equal_to row, 0, 2
        jump_if_0 .row
        call next_frame
        equal_to row, 0, 5
        jump_if_0 .row
        return

; The window slides along the row, so only three of its nine cells need reading. The first two rounds just
; fill it, starting from across the left edge.
breed_row: routine
        patch .above, 6, row_above, 5
        patch .level, 6, row, 5
        patch .below, 6, row_below, 5
        choose_row row
        set ahead, 63, 6
        set unfilled, 2, 2
        set column, 0, 6
.slide: landing
        copy window, window + 3, 6
        patch_each .above, 3, 2, 0, ahead, 6
.above: LDR past
        STR window + 6
.level: LDR past
        STR window + 7
.below: LDR past
        STR window + 8
        increment ahead, 6
        repeat unfilled, 2, .slide
        set unfilled, 0, 2

        load_bit fates, window, 9
        STR alive
        call paint_cell
        increment column, 6
        jump_if_0 .slide
        return

show_generation: routine
        move_pen 0, 43
        print_number generation, 4
        return
