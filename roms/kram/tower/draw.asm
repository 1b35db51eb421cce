; Drawing the slab, the field and the scores.

; Paints the slab in colour B.
routine paint_slab
        MOV $X SCREEN_PAGE
        PEEK $Y slab
        PEEK count slab_width
.pixel: POKE $B
        advance $Y, 1
        advance count, -1
        CMP count 0
        BNE .pixel
        return

; Moves the field down a row. The top row is always sky, and stays.
.macro scroll_field
        point_at SCREEN + AREA - WIDTH
.pixel: advance $Y, -1
        DIV $Y WIDTH
        DIV $B FIELD_WIDTH
        CMP $A 0
        BNE .next
        PEEK $B
        advance $Y, WIDTH
        POKE $B
        advance $Y, -WIDTH
.next:  CMP $Y 0
        BNE .pixel
.endm

.alias column_top, $SPA
.alias ink, $SPB

.macro show_number address, position, colour
        PEEK $A address
        MOV column_top position
        MOV ink colour
        call draw_number
.endm

; Draws A as two digits, from column_top to the screen's right edge.
routine draw_number
        DIV $A 10
        POKE $B .ones
.column:
        POKE $A .index
        look_up font, $A
        MOV $B $A
        MOV $X SCREEN_PAGE
        MOV $Y column_top
.pixel: DIV $B 2
        MOV $FLG $A                     ; The remaining bits. FLG is free until the next CMP.
        MUL $B ink
        POKE $A
        MOV $B $FLG
        advance $Y, WIDTH
        CMP $B 1
        BNE .pixel

        advance column_top, 1
        PEEK $A .index
        ADD $A 10
        DIV $A FONT_SIZE
        CMP $A 0
        MOV $A $B
        BEQ .column

        advance column_top, 1           ; The gap after a digit.
        DIV $A WIDTH
        CMP $B 0
        PEEK $A .ones
        BNE .column
        return

.ones:  .byte 0
.index: .byte 0

; The ten digits' left columns, then their middle ones, then their right ones. Bit 0 is the top pixel of five, and the
; 1 in bit 5 marks the end.
FONT_SIZE = 30
        within_page FONT_SIZE
font:   .byte #3f, #32, #3d, #35, #27, #37, #3f, #21, #3f, #37
        .byte #31, #3f, #35, #35, #24, #35, #35, #21, #35, #35
        .byte #3f, #30, #37, #3f, #3f, #3d, #3d, #3f, #3f, #3f
