; The tools. Each is a routine that starts when the button goes down on the canvas, and returns when its stroke is done.

tool_count = 7
tools:  .word brush_tool, spray_tool, line_tool, box_tool, oval_tool, fill_tool, eraser_tool

size_count = 4
radii:  .word 0, 2, 5, 11

tool:   .word 0
size:   .word 1
colour: .word blue

        variable anchor_x                       ; where the stroke, or its latest piece, began
        variable anchor_y
        variable radius

use_tool:
        get stroke put newest_stroke            ; even a preview overwrites the part of the journal that redo needs
        get colour put ink
        get size get_item radii put radius
        call drop_anchor
        get tool get_item tools execute
        jump finish_stroke

drop_anchor:
        call pointer put anchor_y put anchor_x return

still_held:                                     ; ( -- flag ) Waits for a frame.
        call next_frame get held lit mouse_left and return

dab:                                            ; ( x y -- ) One touch of the brush.
        get radius lit paint_row jump trace_disc

brush_line:                                     ; ( x y last_x last_y -- )
        get radius if lit dab else lit paint_point end
        jump trace_line

eraser_tool:
        set ink paper
        get radius dup + 1+ put radius
brush_tool:
        call pointer call dab
        repeat
            call still_held
            get pointer_moved if call draw_line call drop_anchor end
            while
        again
        return

spray_tool:
        get radius dup + lit 8 + take .reach
        repeat
            lit 0 get .reach dup + for .drop
                call .scatter call .scatter
                dup2 dup * swap dup * +  get .reach dup * if_less
                    get pointer_y + swap get pointer_x + swap call paint_point
                else
                    drop2
                end
            next
            call still_held while
        again
        return
.scatter:                                       ; ( -- distance ) Two dice, so that the middle gets the most paint.
        get .reach call random_below get .reach call random_below - return

line_tool: lit draw_line jump drag_shape
box_tool:  lit draw_box jump drag_shape
oval_tool: lit draw_oval jump drag_shape

; ( routine -- ) While the button is held the shape is shown a pixel thick, which is quick enough for every frame.
drag_shape: take .shape
        get radius  set radius 0
        repeat
            call still_held while
            get pointer_moved if call roll_back get .shape execute end
        again
        put radius
        call roll_back get .shape execute
        return

draw_line:
        get anchor_x get anchor_y call pointer jump brush_line

dragged_box:                                    ; ( -- left top width height ) The sizes are from corner to corner.
        get anchor_x get pointer_x call minimum  get anchor_y get pointer_y call minimum
        get anchor_x get pointer_x - call absolute  get anchor_y get pointer_y - call absolute
        return

draw_box:
        call dragged_box take4 .left .top .width .height
        get radius negate dup add_to .left add_to .top
        get radius dup + 1+ take .thickness
        get .left get .top call .across  get .left get .top get .height + call .across
        get .left get .top call .down    get .left get .width + get .top jump .down
.across: get .width get .thickness + get .thickness jump paint_block
.down:  get .thickness get .height jump paint_block

; Goes down the box, joining the oval's two points on each row to those on the row above.
draw_oval:
        call dragged_box take4 .left .top .width .height
        get .height lit 0 =jump draw_line
        get .width lit 2 divide take .last_inset
        lit 1 get .height 1+ for .row
            ; On a circle as wide as the box is high, half of this row would be the root of row * (height - row).
            get .height get .row - get .row * lit 12 << call square_root
            get .width * get .height divide  get .width lit 5 << swap - lit 32 + lit 6 >> take .inset
            get .left get .last_inset +  get .left get .inset +  call .join
            get .left get .width + dup get .last_inset -  swap get .inset -  call .join
            get .inset put .last_inset
        next
        return
.join:  get .top get .row + 1- swap over 1+ jump brush_line     ; ( x_above x -- )

; The fill paints a whole run of a row at a time, and notes the runs above and below that touch it. It needs no test
; for the canvas's edge, because that is ringed with a colour that nothing can paint.
        array seeds canvas_width*canvas_height
        variable seed_count
        variable old_colour

fill_tool:
        call pointer call pixel_address dup @ put old_colour
        get old_colour get ink if_equal drop return end
        call add_seed
        repeat
            get seed_count while
            decrement seed_count
            get seed_count get_item seeds call fill_run
        again
        return

add_seed:                                       ; ( address -- )
        get seed_count put_item seeds increment seed_count return

fill_run:                                       ; ( address -- )
        dup @ get old_colour if_different drop return end
.left:  1- dup @ get old_colour =jump .left
        1+ dup take .first
.paint: dup change_pixel
        1+ dup @ get old_colour =jump .paint
        take .limit
        get .first lit screen_width - get .limit lit screen_width - call seed_runs
        get .first lit screen_width + get .limit lit screen_width + jump seed_runs

seed_runs: take .limit                          ; ( first limit -- ) Adds a seed for each run of the old colour.
.between:
        dup get .limit =jump .done
        dup @ get old_colour if_different 1+ jump .between end
        dup call add_seed
.along: 1+ dup get .limit =jump .done
        dup @ get old_colour =jump .along
        jump .between
.done:  drop return
