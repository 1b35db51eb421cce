; What the effects are made of: waves, distances, and points that wander about the screen.

.radix 10

; There is no sine. But t * (PERIOD - t) is an arch, and its square is a smooth hump that is very like one.
PERIOD = 511                            ; the largest for which that square fits a word
WAVE_TABLE = COLUMNS + ROWS             ; entries: enough to slide one along for each row
DISTANCE_ROW = 4 * 2 * COLUMNS

.alias period, v5
.alias wave_scale, v6

.macro prepare_waves
        loadcv period, PERIOD
        loadcv wave_scale, 1 << 24
.endm

; Turns phases into heights from 0 to 254. Needs prepare_waves, and uses v7.
.macro wave vector
        modv vector, vector, period
        subv v7, period, vector
        mulv vector, vector, v7
        mulv vector, vector, vector
        divv vector, vector, wave_scale
.endm

; Puts start, start + step, start + 2 * step ... in v0, and what moves them on by eight places in v1.
.macro prepare_ramp start, step
        broadcast v1, step
        with_memory mulv, v0, v1, lane_numbers
        broadcast v7, start
        addv v0, v0, v7
        loadcv v7, LANES
        mulv v1, v1, v7
.endm

; Fills the table at s0 with a wave that starts at the phase s1 and moves on by s2 for each entry.
fill_wave:
        prepare_waves
        prepare_ramp s1, s2
        loadc s1, WAVE_TABLE / LANES
.next:  movev v0, v2
        wave v2
        rstorev v2, s0
        addv v0, v0, v1
        addc s0, s0, VECTOR_SIZE
        repeat s1, .next
        return

; One wave, more finely: s0 = from 0 to just under s1, at the phase s0. A whole swing is SWING.
SWING = 4096
swing:  modc s0, s0, SWING
        loadc s2, SWING
        subs s2, s2, s0
        muls s0, s0, s2
        divc s0, s0, SWING * SWING / 4 / 32767 + 1
        muls s0, s0, s0
        divc s0, s0, 1 << 15
        muls s0, s0, s1
        divc s0, s0, 1 << 15
        return

; s0 = the frame's number times a speed, plus a phase.
.macro phase_now speed, phase
        loads s0, time
        mulc s0, s0, speed
        addc s0, s0, phase
.endm

; s0 = a value that swings between 0 and `range` as time goes by.
.macro swing_now speed, phase, range
        phase_now speed, phase
        loadc s1, range
        call swing
.endm

; Points, as an x and a y. The first is the focus, which the mouse can take hold of.
BLOBS = 4
POINT_SIZE = 8
points:
focus_x: .word COLUMNS * FINE / 2
focus_y: .word ROWS * FINE / 2
        .space POINT_SIZE * (BLOBS - 1)

; Speeds with no common factor keep a path from repeating soon.
.macro wander point, x_speed, y_speed
        swing_now x_speed, 900 * point, COLUMNS * FINE * 3 / 4
        addc s0, s0, COLUMNS * FINE / 8
        stores s0, points + POINT_SIZE * point
        swing_now y_speed, 1700 * point, ROWS * FINE * 3 / 4
        addc s0, s0, ROWS * FINE / 8
        stores s0, points + POINT_SIZE * point + 4
.endm

; Moves a coordinate of the focus an eighth of the way to the pointer if the button is down, or else along its path.
.macro follow coordinate, pointer, speed, cells
        swing_now speed, SWING / 4, cells * FINE / 2
        addc s0, s0, cells * FINE / 4
        loads s1, held
        jump_none s1, MOUSE_LEFT, .ease
        loads s0, pointer
        mulc s0, s0, FINE / 2
        clrs s1
        loadc s2, (cells - 1) * FINE
        call clamp
.ease:  loads s1, coordinate
        mulc s1, s1, 7
        adds s0, s0, s1
        divc s0, s0, 8
        stores s0, coordinate
.endm

move_points:
        follow focus_x, CARD_X, 7, COLUMNS
        follow focus_y, CARD_Y, 11, ROWS
        wander 1, 9, 13
        wander 2, 14, 5
        wander 3, 4, 17
        return

; `distances` is twice the screen's width and height, and holds each cell's distance from its middle. A window the
; size of the screen, in the right place, gives the distances from any point. This finds row s0 of that window.
.macro distances_from result, point
        loads result, points + POINT_SIZE * point + 4
        divc result, result, FINE
        subs result, s0, result
        mulc result, result, DISTANCE_ROW / 4
        loads s6, points + POINT_SIZE * point
        divc s6, s6, FINE
        subs result, result, s6
        mulc result, result, 4
        addc result, result, distances + ROWS * DISTANCE_ROW + 4 * COLUMNS
.endm

; Square roots by Newton's method, down eight columns at a time. The root above is so good a first guess that three
; rounds are enough.
measure_distances:
        loadcv v6, 2
        loadc s1, -COLUMNS * FINE
        loadc s2, FINE
        prepare_ramp s1, s2             ; v0: x
        loadc s3, distances
.columns:
        moves s3, s0
        loadcv v2, -ROWS * FINE         ; y
        loadcv v3, COLUMNS * FINE       ; the root
        loadcv v5, FINE
.cell:  mulv v4, v0, v0
        mulv v7, v2, v2
        addv v4, v4, v7
        addv v4, v4, v5                 ; a little more, so that no distance is 0
  .rept 3
        divv v7, v4, v3
        addv v3, v3, v7
        divv v3, v3, v6
  .endr
        rstorev v3, s0
        addv v2, v2, v5
        addc s0, s0, DISTANCE_ROW
        jump_ltc s0, distances + DISTANCE_ROW * 2 * ROWS, .cell
        addv v0, v0, v1
        addc s3, s3, VECTOR_SIZE
        jump_ltc s3, distances + DISTANCE_ROW, .columns
        return
