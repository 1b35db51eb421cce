; Puts text on the screen.
;
; The character generator draws only wide white letters, and cannot erase or scroll. So every character is sent to it,
; which is what a headless run prints, but it draws out of sight. The first time, it draws in the top margin instead,
; where its shape is noted. Printing just changes WANTED_TEXT, and `repaint` later uses the shapes to bring the
; screen up to date, at half the width and in colour. A cell of text is its character plus 256 times its ink.

text_changed:   .word 0
animating:      .word 0                 ; set while `frame` decides when the screen is shown
fill_value:     .word 0

; ( address count -- ) Stores fill_value in a run of cells, eight at a time while it can.
fill_run:
        over + put .end
.eight: dup lit 8 + get .end >jump .one
        .rept 8
        dup get fill_value swap ! 1+
        .endr
        jump .eight
.one:   dup get .end <jump .store
        drop return
.store: dup get fill_value swap ! 1+
        jump .one
.end:   .word 0

; ( address width height colour -- ) Fills a rectangle of the screen, with no clipping.
fill_rectangle:
        put fill_value
        swap put .width
.row:   dup lit 1 <jump drop_two
        over get .width call fill_run
        swap lit SCREEN_WIDTH + swap 1-
        jump .row
.width: .word 0

paint_paper:
        lit SCREEN lit PICTURE_LEFT lit SCREEN_HEIGHT lit PAPER jump fill_rectangle

; Work done between these two is not seen half finished.
hold_screen:
        get animating if_not_zero done
        send 0, VIDEO_PORT
        return
release_screen:
        get animating if_not_zero done
        send 1, VIDEO_PORT
        return

; ( character x -- ) The row never changes, or the generator would add line ends of its own to a headless run's text.
generate:
        lit 0 rot
        send 1, CHARACTER_PORT
        wait return

; ( character -- )
generate_unseen:
        lit SCREEN_WIDTH jump generate

; ( text_cell -- glyph ) A glyph is a cell that says whether it is known, then a list that ends with 0. The list has
; one more than the distance of each lit pixel from the corner.
glyph_of:
        lit 127 and lit GLYPH_SIZE * lit GLYPHS + return

; ( character -- ) Sends a printable character to the generator, and learns its shape if it is new.
announce:
        dup call glyph_of @ if_not_zero generate_unseen
        call hold_screen
        dup lit 0 call generate
        call glyph_of call learn_glyph
        lit SCREEN lit 2*GLYPH_WIDTH lit GLYPH_HEIGHT lit PAPER call fill_rectangle
        jump release_screen

; ( glyph -- ) Notes every second pixel of the character in the corner of the screen.
learn_glyph:
        lit 1 over ! 1+ put .next
        lit 0
.pixel: dup lit GLYPH_WIDTH /mod lit SCREEN_WIDTH *                     ; ( count x row_offset )
        over + dup rot + lit SCREEN + @ lit PAPER =jump .unlit          ; ( count offset )
        dup 1+ get .next !
        increment .next
.unlit: drop 1+ dup lit GLYPH_WIDTH*GLYPH_HEIGHT <jump .pixel
        drop return
.next:  .word 0

; ( column row -- address )
corner_of:
        lit GLYPH_HEIGHT*SCREEN_WIDTH * swap lit GLYPH_WIDTH * + lit TEXT_CORNER + return

; ( index text_cell colour -- ) Paints the lit pixels of a character.
stamp:  put .colour
        swap lit COLUMNS /mod call corner_of 1- put .corner
        call glyph_of
.pixel: 1+ dup @ dup if_zero drop_two
        get .corner + get .colour swap !
        jump .pixel
.colour: .word 0
.corner: .word 0

; ( index -- ) Rubs out the old character by stamping it in the paper's colour, which is quicker than a fill.
repaint_cell:
        dup dup field PAINTED_TEXT lit PAPER call stamp
        dup dup field WANTED_TEXT dup lit 8 >> call stamp
        dup field WANTED_TEXT swap lit PAINTED_TEXT + !
        return

repaint:
        get text_changed 0; drop
        assign text_changed, 0
        call hold_screen
        lit 0
.cell:  dup field WANTED_TEXT over field PAINTED_TEXT =jump .same
        dup call repaint_cell
.same:  1+ dup lit TEXT_CELLS <jump .cell
        drop jump release_screen

; Ends any animation, so that the screen follows memory again.
show_everything:
        assign animating, 0
        call repaint
        jump release_screen

; ( colour -- ) The cursor is a block in the empty cell where the next character will go.
paint_cursor:
        push get column get row call corner_of lit GLYPH_WIDTH-1 lit GLYPH_HEIGHT-1 pop
        jump fill_rectangle

; Common ends of routines, for conditional jumps to go to.
drop_two:
        drop
drop_one:
        drop
done:   return
