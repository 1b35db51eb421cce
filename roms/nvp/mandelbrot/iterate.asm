; The sum itself, z = z * z + c, for eight points at once.
;
; Numbers have 26 bits of fraction. mulv keeps only the low 32 bits of a product, so each number is split into a high
; and a low part, with 13 bits of fraction each:
;
;       a * b = high(a) * high(b) + (high(a) * low(b) + low(a) * high(b)) / SPLIT
;
; divv is unsigned, so whatever is to be divided carries BIAS, which makes it positive.

.radix 10

SPLIT = 1 << 13
ONE = SPLIT * SPLIT
BIAS = 1 << 31
CARRIED_BIAS = BIAS / (SPLIT / 2)       ; what is left of it in the divided cross terms

BURST = 16                              ; iterations between looks at the clock
ITERATION_STEPS = 39
INSIDE = 1                              ; the count of a point that never escapes
FIRST_COUNT = 2                         ; and of one that escapes at once

.alias real, v0                         ; z, biased; then its low parts
.alias imaginary, v1
.alias real_high, v2
.alias imaginary_high, v3
.alias next_real, v4
.alias size, v5                         ; the square of z's distance from the origin
.alias split, v6
.alias spare, v7

lane_x:       .space VECTOR_SIZE        ; the pixels to work on
lane_y:       .space VECTOR_SIZE
lane_counts:  .space VECTOR_SIZE        ; the results
lane_running: .space VECTOR_SIZE        ; 1 until the lane's point escapes, then 0
c_real:       .space VECTOR_SIZE        ; with the bias that z needs, less the one that comes with the cross terms
c_imaginary:  .space VECTOR_SIZE

ones:         lanes 1
bias:         lanes BIAS
high_bias:    lanes BIAS / SPLIT
carried_bias: lanes CARRIED_BIAS
half_split:   lanes SPLIT / 2
escape_size:  lanes 4 * ONE

; z starts as c, which is the view's edge + pixel * size. The size is in v2.
.macro place_points z, c, pixels, edge
        loads s0, edge
        broadcast z, s0
        with_memory mulv, v3, v2, pixels
        addv z, z, v3
        with_memory addv, z, z, bias
        with_memory subv, v3, z, carried_bias
        storev v3, c
.endm

; z += 2 * cross / SPLIT + c
.macro add_cross_terms_and_c z, cross, c
        with_memory addv, cross, cross, bias
        with_memory divv, cross, cross, half_split
        addv z, z, cross
        with_memory addv, z, z, c
.endm

; Fills lane_counts for the pixels in lane_x and lane_y.
iterate:
        enter 3
        spend 120
        loads s0, pixel_size
        broadcast v2, s0
        place_points real, c_real, lane_x, view_left
        place_points imaginary, c_imaginary, lane_y, view_top
        loadv spare, ones
        storev spare, lane_running
        storev spare, lane_counts       ; INSIDE, until shown otherwise
        loadcv split, SPLIT
        clrs r0                         ; iterations so far
        loadc r1, 1
        loadc r2, BURST
.burst: spend BURST * ITERATION_STEPS + 10
.again: divv real_high, real, split
        divv imaginary_high, imaginary, split
        loadv spare, high_bias
        subv real_high, real_high, spare
        subv imaginary_high, imaginary_high, spare
        mulv next_real, real_high, real_high
        mulv spare, imaginary_high, imaginary_high
        addv size, next_real, spare
        subv next_real, next_real, spare
        loadv spare, escape_size
        ltv size, spare                 ; holds only while it holds in all eight lanes
        cjmp .square
        call retire_lanes
        clrv spare
        loadv v2, lane_running
        eqv v2, spare
        cjmp .done
        jmp .again

.square:
        modv real, real, split
        modv imaginary, imaginary, split
        mulv v5, real, real_high
        mulv spare, imaginary, imaginary_high
        subv v5, v5, spare              ; the cross terms of real * real - imaginary * imaginary
        mulv real, real, imaginary_high
        mulv imaginary, imaginary, real_high
        mulv real_high, real_high, imaginary_high
        addv v3, real, imaginary        ; and those of real * imaginary
        addv imaginary, real_high, real_high
        add_cross_terms_and_c imaginary, v3, c_imaginary
        movev next_real, real
        add_cross_terms_and_c real, v5, c_real

        adds r0, r0, r1
        mods fl, r0, r2
        cjmp .again
        loads s0, iteration_limit
        jump_lt r0, s0, .burst
        leave 3
.done:  mods s0, r0, r2                 ; give back the steps of the rest of the burst
        subs s0, r2, s0
        mulc s0, s0, ITERATION_STEPS
        jump_gt s0, steps_used, .leave
        subs steps_used, steps_used, s0
.leave: leave 3

; Multiplies a biased vector by the 0 or 1 in each lane of v2.
.macro keep_or_clear vector
        with_memory subv, vector, vector, bias
        mulv vector, vector, v2
        with_memory addv, vector, vector, bias
.endm

.macro keep_or_clear_at address
        loadv v3, address
        keep_or_clear v3
        storev v3, address
.endm

; Records iteration r0 for the lanes whose size has reached the limit. One lane cannot branch, so those lanes
; move to the origin instead, where they circle harmlessly until the others are done.
retire_lanes:
        spend 70
        with_memory divv, v5, size, escape_size
        loadv v4, ones
        addv v5, v5, v4
        divv v2, v4, v5                 ; 1 / (1 + size / limit) is 1 below the limit and 0 from there on
        subv v4, v4, v2
        addc s0, r0, FIRST_COUNT - INSIDE
        broadcast v3, s0
        mulv v3, v3, v4
        with_memory addv, v3, v3, lane_counts
        storev v3, lane_counts
        with_memory mulv, v3, v2, lane_running
        storev v3, lane_running
        keep_or_clear real
        keep_or_clear imaginary
        keep_or_clear_at c_real
        keep_or_clear_at c_imaginary
        return
