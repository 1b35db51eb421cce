; Draws pictures: rows of bits, from `.image` or `.bits`, which must be defined above the code that draws them.
;
; Dark pixels are drawn too, so a picture with a dark margin wipes its own trail. Pictures wrap round at the right
; edge, and rows 48 to 63 go to the unseen bits at 7800 to 7FFF. A frame has time for about 1,200 pixels.
        .radix 10
        .include "calls"
        .include "keypad"

screen = 0x6000
screen_width = 128
screen_height = 48

        .data
pen_x:  .space 7
pen_y:  .space 6
picture_last_column: .space 7
picture_columns_left: .space 7
picture_rows_left: .space 6
picture_is_slow: .space 1
        .text

; Puts the pen at x, y, which are constants. Or change pen_x (7 bits) and pen_y (6 bits) yourself.
.macro move_pen x, y
        set pen_x, y * screen_width + x, 13
.endm

.macro slowly                           ; Makes the next picture unroll at four rows a frame. Keys are lost meanwhile.
        ORR 1
        STR picture_is_slow
.endm

.macro choose_picture picture, width, height
        set_operand draw_picture.read, 0, picture, 15
        set picture_last_column, width - 1, 7
        set picture_rows_left, height - 1, 6
.endm

.macro draw picture, width, height      ; Draws the picture with its top left at the pen, which stays where it is.
        choose_picture picture, width, height
        call draw_picture
.endm

; Like `draw`, for one of an array of pictures (see "arrays"). The index is the address of a number of index_width bits.
.macro draw_item pictures, index, index_width, width, height
        choose_picture pictures, width, height
        patch_index draw_picture.read, 1, pictures, index, index_width, width * height
        call draw_picture
.endm

        jump pictures_end

; The operands of .read and .write are the only pointers, and are counted up where they lie.
draw_picture: routine
        patch .write, 7, pen_y, 6
.row:   landing
        patch .write, 0, pen_x, 7
        copy picture_columns_left, picture_last_column, 7
.pixel: landing
.read:  LDR 0
.write: STR screen
        increment_operand .read, 0, 15
        increment_operand .write, 0, 7
        repeat picture_columns_left, 7, .pixel

        increment_operand .write, 7, 6
        equal_to picture_rows_left, 0, 2
        and_bit picture_is_slow
        jump_if_0 .next
        poll
.next:  landing
        repeat picture_rows_left, 6, .row
        ANDR 0
        STR picture_is_slow
        return

pictures_end: landing
