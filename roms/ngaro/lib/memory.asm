; Filling and copying runs of cells:
;
;       lit 0 lit board lit 64 call fill_cells
;
; All drawing comes down to these two, so they are unrolled: a fill takes 6 steps a cell, and a copy 9.

        .include "stack"
        .include "flow"
        jump memory_end

unrolled_cells = 64

; ( address count -- ) Runs the unrolled code between two labels on `count` cells: all of it as often as that fits,
; and then only its tail.
.macro run_unrolled first, last
        repeat
            lit unrolled_cells over while_less
            lit unrolled_cells - push call first pop
        again
        dup lit 0 if_greater
            lit (first-last)/unrolled_cells * lit last + execute
            drop
        else
            drop2
        end
.endm

fill_cells:                                     ; ( value address count -- ) Sets that many cells to the value.
        rot take .value
        run_unrolled .first .last
        return
.first: .rept unrolled_cells
        dup get .value swap ! 1+
        .endr
.last:  return

copy_cells:                                     ; ( from to count -- ) Copies the lowest cell first.
        push tuck - take .distance pop
        run_unrolled .first .last
        return
.first: .rept unrolled_cells
        dup dup get .distance + @ swap ! 1+
        .endr
.last:  return

memory_end:
