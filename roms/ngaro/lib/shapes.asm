; Lines and discs, in the colour that `ink` holds:
;
;       lit 10 lit 10 lit 300 lit 200 call line
;       lit 400 lit 240 lit 50 call disc
;
; The `trace_` routines find the same shapes but leave the drawing to a routine of yours.

        .include "screen"
        jump shapes_end

line:   lit plot jump trace_line                ; ( x y last_x last_y -- ) Includes both ends.

disc:   lit .row jump trace_disc                ; ( x y radius -- ) It is 2 * radius + 1 pixels across.
.row:   lit 1 jump rectangle

; ( x y last_x last_y routine -- ) Calls the routine ( x y -- ) for each point, by Bresenham's method.
trace_line: take .routine
        take4 .x .y .last_x .last_y
        get .last_x get .x - dup call sign take .step_x  call absolute take .width
        get .last_y get .y - dup call sign take .step_y  call absolute take .height
        get .width get .height - take .error
        repeat
            get .x get .y get .routine execute
            get .x get .last_x xor  get .y get .last_y xor  or while
            get .error dup +
            dup get .height negate if_greater
                get .height negate add_to .error
                get .step_x add_to .x
            end
            get .width if_less
                get .width add_to .error
                get .step_y add_to .y
            end
        again
        return

; ( x y radius routine -- ) Calls the routine ( left y width -- ) for each row, from the top.
trace_disc: take4 .x .y .radius .routine
        variable .reach
        set .reach 0
        get .radius negate get .radius 1+ for .row
            ; The extra radius rounds off the single pixels that would stick out at the four poles.
            get .radius dup 1+ *  get .row dup * -  take .room
            repeat  get .reach dup * get .room while_less  increment .reach  again
            repeat  get .room get .reach dup * while_less  decrement .reach  again
            get .x get .reach -  get .y get .row +  get .reach dup + 1+  get .routine execute
        next
        return

shapes_end:
