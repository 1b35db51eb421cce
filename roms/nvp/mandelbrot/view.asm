; Which part of the plane is on the screen: zooming and panning.

.radix 10

HOME_PIXEL = 5 << 17
SMALLEST_PIXEL = HOME_PIXEL >> 16       ; any closer, and rounding shows
HOME_LEFT = -ONE * 7 / 10 - WIDTH / 2 * HOME_PIXEL
HOME_TOP = -HEIGHT / 2 * HOME_PIXEL
REACH_ACROSS = ONE * 7 / 2              ; the view stays this near the origin, so that no square overflows
REACH_DOWN = ONE * 2

HOME_ITERATIONS = 128
ITERATIONS_PER_ZOOM = 64
MOST_ITERATIONS = HOME_ITERATIONS + 16 * ITERATIONS_PER_ZOOM
PAN = COARSEST                          ; pixels. Whole blocks, so that the passes still line up

view_left:       .word 0
view_top:        .word 0
pixel_size:      .word 0
iteration_limit: .word 0

go_home:
        storec HOME_LEFT, view_left
        storec HOME_TOP, view_top
        storec HOME_PIXEL, pixel_size
        storec HOME_ITERATIONS, iteration_limit
start_afresh:
        storec COARSEST, sharpness
scale_changed:
        call forget_counts
        jmp draw_zoom

; Moves an edge so that the point under the pointer stays there when pixels shrink by s0.
.macro hold_point edge, pointer
        loads s1, pointer
        muls s1, s1, s0
        loads s2, edge
        adds s2, s2, s1
        stores s2, edge
.endm

; Makes pixels smaller by s0 and allows s1 more iterations. Both may be negative.
rescale:
        loads s2, iteration_limit
        adds s2, s2, s1
        stores s2, iteration_limit
        loads s2, pixel_size
        subs s2, s2, s0
        stores s2, pixel_size
        hold_point view_left, pointer_x
        hold_point view_top, pointer_y
        return

zoom_in:
        loads s0, pointer_y
        jump_gec s0, HEIGHT, .done      ; a click on the bar
        loads s0, pixel_size
        jump_eqc s0, SMALLEST_PIXEL, refuse
        divc s0, s0, 2
        loadc s1, ITERATIONS_PER_ZOOM
        call rescale
        call enlarge_picture
        loads s0, sharpness
        jump_eqc s0, COARSEST, scale_changed
        adds s0, s0, s0
        stores s0, sharpness
        jmp scale_changed
.done:  return

refuse: call2 beep, 45, 4
        return

; Limits the edge in s0 so that a view of this many pixels lies within reach. The result is in s0.
.macro within_reach reach, pixels
        loads s2, pixel_size
        mulc s2, s2, -pixels
        addc s2, s2, reach
        loadc s1, -reach
        call clamp
.endm

zoom_out:
        loads s0, pixel_size
        jump_gec s0, HOME_PIXEL / 2, go_home
        negate s0, s0
        loadc s1, -ITERATIONS_PER_ZOOM
        call rescale
        loads s0, view_left
        within_reach REACH_ACROSS, WIDTH
        stores s0, view_left
        loads s0, view_top
        within_reach REACH_DOWN, HEIGHT
        stores s0, view_top
        jmp start_afresh

; Doubles the quarter of the picture around the pointer, to look at until the real thing has been worked out.
enlarge_picture:
        enter 3
        loads r0, pointer_y
        divc r0, r0, 2
        mulc r0, r0, WIDTH
        loads s0, pointer_x
        divc s0, s0, 2
        adds r0, r0, s0
        addc r0, r0, picture
        loadc r1, enlarged
.row:   spend WIDTH / 2 * 14 + 400
        loadc r2, WIDTH / 2
.pixel: load_byte s0, r0
        mulc s0, s0, 0x01010000
        rstores s0, r1                  ; the next store covers the two spare bytes
        addc r0, r0, 1
        addc r1, r1, 2
        repeat r2, .pixel
        moves r1, s0
        subc s1, r1, WIDTH
        loadc s2, WIDTH
        call copy_bytes
        addc r0, r0, WIDTH / 2
        addc r1, r1, WIDTH
        jump_ltc r1, enlarged + WIDTH * HEIGHT, .row
        spend WIDTH * HEIGHT / VECTOR_SIZE * 6
        call3 copy_bytes, picture, enlarged, WIDTH * HEIGHT
        leave 3

; Moves an edge as the buttons in r2 ask, if the view stays within reach. `moved` becomes -PAN, 0 or PAN.
.macro pan_edge moved, edge, back, forward, reach, pixels
        andc s0, r2, forward
        divc s0, s0, forward
        andc s1, r2, back
        divc s1, s1, back
        subs moved, s0, s1
        mulc moved, moved, PAN
        loads s0, pixel_size
        muls s0, s0, moved
        loads r3, edge
        adds r3, r3, s0
        moves r3, s0
        within_reach reach, pixels
        jump_eq s0, r3, .allowed
        clrs moved
        loads r3, edge
.allowed:
        stores r3, edge
.endm

; Pans by the arrows in s0.
pan:    enter 4
        moves s0, r2
        spend (COUNTS_SIZE + WIDTH * HEIGHT) / VECTOR_SIZE * 6 + 12_000
        pan_edge r0, view_left, PAD_LEFT, PAD_RIGHT, REACH_ACROSS, WIDTH
        pan_edge r1, view_top, PAD_UP, PAD_DOWN, REACH_DOWN, HEIGHT
        call scroll_counts
        call scroll_picture
        storec COARSEST, sharpness
        leave 4

; Scrolls by r0 and r1. The margin slides in as the new, unknown edge, and must then be cleared of what slid out.
scroll_counts:
        count_address s1, r0, r1
        loadc s2, COUNTS_SIZE
        call1 copy_bytes, counts
        .assert MARGIN == LANES, "one vector clears a row's margin"
        clrv v7
        loadc s0, counts + 4 * WIDTH
.row:   rstorev v7, s0
        addc s0, s0, COUNTS_ROW
        jump_ltc s0, counts + COUNTS_SIZE, .row
        return

; Scrolls by r0 and r1, and blanks the new edges.
scroll_picture:
        mulc s0, r1, WIDTH
        adds s0, s0, r0
        addc s1, s0, picture
        loadc s2, WIDTH * HEIGHT
        call1 copy_bytes, picture
        jump_zero r0, .rows
        clrs s0
        jump_negative r0, .blank_columns
        loadc s0, WIDTH - PAN
.blank_columns:
        clrs s1
        loadc s2, PAN
        loadc s3, HEIGHT
        clrs s4
        call fill_rectangle
.rows:  jump_zero r1, .done
        loadc s0, picture
        jump_negative r1, .blank_rows
        loadc s0, picture + WIDTH * (HEIGHT - PAN)
.blank_rows:
        clrs s1
        loadc s2, WIDTH * PAN
        jmp fill_bytes
.done:  return
