; The canvas, which is simply part of the screen, and its history.
;
; Every pixel that changes is noted in a journal: one cell with its place on the screen and the colour that it had.
; Exchanging those colours with the screen's, backwards, undoes a stroke; doing so again, forwards, redoes it.

canvas_left     = 128
canvas_top      = 8
canvas_width    = 664
canvas_height   = 400
paper           = white

; Both are rings, indexed by counts that only grow, so their sizes are powers of two.
journal_size    = 1 << 21
stroke_limit    = 1 << 9

        array journal journal_size
        array stroke_ends stroke_limit          ; the journal's length after each stroke
        variable journal_length
        variable stroke                         ; how many strokes are on the canvas
        variable oldest_stroke                  ; undo stops here
        variable newest_stroke                  ; and redo here

canvas_box:                                     ; ( -- x y width height )
        lit canvas_left lit canvas_top lit canvas_width lit canvas_height return

.macro journal_entry                            ; ( count -- address )
        lit journal_size-1 and lit journal +
.endm

.macro stroke_end                               ; ( stroke -- address )
        lit stroke_limit-1 and lit stroke_ends +
.endm

; ( address -- ) Gives a pixel of the canvas the colour of the ink.
.macro change_pixel
        dup @ over lit screen - lit 8 << or  get journal_length journal_entry !
        increment journal_length
        get ink swap !
.endm

paint_point:                                    ; ( x y -- )
        lit 1 jump paint_row

paint_row: take3 .x .y .width                   ; ( x y width -- ) Leaves out what is beyond the canvas.
        get .y lit canvas_top <jump .done
        get .y lit canvas_top+canvas_height-1 >jump .done
        get .x lit canvas_left - get .width lit canvas_width call clip_range put .width
        lit canvas_left + get .y call pixel_address
        dup get .width + take .limit
        repeat
            dup get .limit while_different
            dup @ get ink if_different dup change_pixel end
            1+
        again
        drop
.done:  return

paint_block: take4 .x .y .width .height         ; ( x y width height -- )
        get .y dup get .height + for .row  get .x get .row get .width call paint_row  next
        return

clear_canvas:
        set ink paper
        call canvas_box call paint_block
        jump finish_stroke

; Makes what was painted since the last stroke into one step of undo.
finish_stroke:
        get journal_length get stroke stroke_end @ if_different
            increment stroke
            get stroke put newest_stroke
            get journal_length get stroke stroke_end !
            ; Strokes are forgotten while there is still room for the next one, which may change every pixel.
            get stroke lit stroke_limit-2 - get oldest_stroke call maximum put oldest_stroke
            repeat
                lit journal_size-canvas_width*canvas_height
                get journal_length get oldest_stroke stroke_end @ - while_less
                increment oldest_stroke
            again
        end
        return

exchange_pixel:                                 ; ( count -- ) Between the screen and that entry of the journal.
        journal_entry dup take .entry
        @ dup lit 8 >> lit screen + take .pixel
        dup lit -256 and get .pixel @ or get .entry !
        lit 255 and get .pixel ! return

; Takes back all that was painted after the current stroke.
roll_back:
        get stroke stroke_end @ take .goal
        repeat
            get journal_length get .goal while_different
            decrement journal_length
            get journal_length call exchange_pixel
        again
        return

undo:   get stroke get oldest_stroke if_different
            decrement stroke
            call roll_back
        end
        return

redo:   get stroke get newest_stroke if_different
            increment stroke
            get stroke stroke_end @ take .goal
            repeat
                get journal_length get .goal while_different
                get journal_length call exchange_pixel
                increment journal_length
            again
        end
        return
