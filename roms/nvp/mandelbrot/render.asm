; Fills in the picture in four passes, with blocks of 8, 4, 2 and 1 pixels. Where the four corners of a square from the
; last pass agree, the pixels between them are taken to agree too. The rest queue up until there are eight to iterate.
;
; `counts` has a word for each pixel, 0 until it is known. So an interrupted picture carries on where it stopped, and
; one that has been panned needs only its new edge. A margin of zeros lies all round it.

.radix 10

COARSEST = 8
MARGIN = COARSEST
COUNTS_ROW = 4 * (WIDTH + MARGIN)
COUNTS_SIZE = COUNTS_ROW * HEIGHT

block:     .word 0                      ; this pass's block size
sharpness: .word 0                      ; the size of the blocks on the screen. Larger ones are never drawn over them
queued:    .word 0                      ; 4 for each pixel in lane_x and lane_y

.macro count_address result, x, y
        mulc result, y, COUNTS_ROW / 4
        adds result, result, x
        mulc result, result, 4
        addc result, result, counts
.endm

; Returns when the picture is complete or the user wants something else.
render: storec 0, queued
        storec COARSEST, block
        call2 sweep, visit_unguessed, COARSEST
.finer: jump_if_interrupted .done
        loads s1, block
        loads s0, sharpness
        jump_lt s0, s1, .halve
        stores s1, sharpness
.halve: divc s0, s1, 2
        jump_zero s0, .done
        stores s0, block
        call1 sweep, refine_square
        jmp .finer
.done:  call1 draw_progress, 0
        return

; Calls the routine s0 with the x and y of each square of side s1.
sweep:  enter 4
        moves s0, r2
        moves s1, r3
        clrs r1
.row:   clrs r0
.square:
        jump_if_interrupted .done
        moves r0, s0
        moves r1, s1
        moves r2, sy
        syscall                         ; NVP's only call through a register
        adds r0, r0, r3
        jump_ltc r0, WIDTH, .square
        adds r1, r1, r3
        moves r1, s0
        call show_progress
        jump_ltc r1, HEIGHT, .row
        call empty_queue
.done:  leave 4

; Each pass counts for as much as all those before it, and s0 is the row that this one has reached.
show_progress:
        push s0
        spend 300
        pop s0
        addc s0, s0, HEIGHT
        mulc s0, s0, WIDTH / 2
        divc s0, s0, HEIGHT
        loads s1, block
        divs s0, s0, s1
        jmp draw_progress

.macro visit_at x, y
        moves x, s0
        moves y, s1
        moves r4, s2
        call visit
.endm

; Visits the three new pixels of the square at (s0, s1), whose side is two blocks.
refine_square:
        enter 5
        moves s0, r0
        moves s1, r1
        spend 125
        loads s2, block
        adds r2, r0, s2
        adds r3, r1, s2
        count_address s0, r0, r1
        rloads r4, s0
        mulc s3, s2, 2 * COUNTS_ROW
        mulc s2, s2, 2 * 4
        adds s0, s0, s2                 ; clockwise round the corners
        rloads s1, s0
        jump_ne s1, r4, .unlike
        adds s0, s0, s3
        rloads s1, s0
        jump_ne s1, r4, .unlike
        subs s0, s0, s2
        rloads s1, s0
        jump_eq s1, r4, .visit
.unlike:
        clrs r4
.visit: visit_at r2, r1
        visit_at r0, r3
        visit_at r2, r3
        leave 5

visit_unguessed:
        push s0
        push s1
        spend 35
        pop s1
        pop s0
        clrs s2
        ; and on into visit

; Sees to the pixel (s0, s1) if it is unknown. s2 is its count, or 0 if that cannot be guessed.
visit:  count_address s3, s0, s1
        rloads fl, s3
        cjmp .known
        jump_nonzero s2, settle
        loads s2, queued
        addc s3, s2, lane_x
        rstores s0, s3
        addc s3, s2, lane_y
        rstores s1, s3
        addc s2, s2, 4
        stores s2, queued
        jump_eqc s2, VECTOR_SIZE, empty_queue
.known: return

.macro load_lane result, vector_address
        addc result, r0, vector_address
        rloads result, result
.endm

empty_queue:
        enter 1
        loads r0, queued
        jump_zero r0, .done
        call iterate
        spend LANES * 30
.lane:  subc r0, r0, 4
        load_lane s0, lane_x
        load_lane s1, lane_y
        load_lane s2, lane_counts
        call settle
        jump_nonzero r0, .lane
        stores r0, queued
.done:  leave 1

; Records that the pixel (s0, s1) has the count s2, and draws its block. Its steps are counted afterwards.
settle: count_address s3, s0, s1
        rstores s2, s3
        addc s2, s2, colour_of_count
        load_byte s4, s2
        loads s2, block
        loads s3, sharpness
        jump_lt s2, s3, .sized
        moves s3, s2
.sized: jump_gtc s2, 1, .block
        mulc s1, s1, WIDTH
        adds s0, s0, s1
        addc s0, s0, picture
        store_byte s4, s0
        addc steps_used, steps_used, 36
        return
.block: mulc s3, s2, 40
        addc s3, s3, 90
        adds steps_used, steps_used, s3
        moves s2, s3
        jmp fill_rectangle

forget_counts:
        spend COUNTS_SIZE / VECTOR_SIZE * 4
        call3 fill_bytes, counts, 0, COUNTS_SIZE
        return

; Draws every known pixel again, in the present colours.
repaint:
        enter 4
        loadc r0, counts
        loadc r1, picture
        loadc r2, HEIGHT
.row:   spend WIDTH * 22
        loadc r3, WIDTH
.pixel: rloads s0, r0
        jump_zero s0, .next
        addc s0, s0, colour_of_count
        load_byte s0, s0
        store_byte s0, r1
.next:  addc r0, r0, 4
        addc r1, r1, 1
        repeat r3, .pixel
        addc r0, r0, 4 * MARGIN
        repeat r2, .row
        leave 4
