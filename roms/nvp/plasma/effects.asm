; Each effect has a routine that runs once a frame, and one that fills `shades` for the row in s0. A shade may be any
; number: the palette repeats every 256. The loops along a row are written out by .rept, to save their counting.

.radix 10

EFFECT_PREPARE = 0
EFFECT_ROW = 4
EFFECT_NAME = 8
EFFECT_SIZE = 20

.macro define_effect name, prepare, row
.start: .word prepare, row
        .string name
        .space .start + EFFECT_SIZE - $
.endm

effects:
        define_effect "Plasma", prepare_plasma, plasma_row
        define_effect "Lava lamp", prepare_lava, lava_row
        define_effect "Ripples", prepare_ripples, ripples_row
        define_effect "Wormhole", prepare_wormhole, wormhole_row
effects_end:

drift: .space VECTOR_SIZE               ; a phase that moves with time, in every lane

.macro set_drift speed
        phase_now speed, 0
        broadcast v7, s0
        storev v7, drift
.endm

; Loads a vector and moves its pointer on. s5 holds VECTOR_SIZE.
.macro take vector, pointer
        rloadv vector, pointer
        adds pointer, pointer, s5
.endm

.macro slide_wave table, speed, step
        phase_now speed, 0
        moves s0, s1
        loadc s2, step
        call1 fill_wave, table
.endm

; Plasma: the sum of a wave that sways from side to side, a slanting one, and rings round the focus.
prepare_plasma:
        slide_wave across, 2, 4
        slide_wave slanted, PERIOD - 1, 3
        set_drift PERIOD - 2
        return

plasma_row:
        distances_from s3, 0
        mulc s4, s0, 4
        addc s4, s4, slanted
        mulc s1, s0, 27
        phase_now 9, 0
        adds s0, s0, s1
        loadc s1, ROWS * 2 / 3
        call swing
        mulc s2, s0, 4
        addc s2, s2, across
        loadc s5, VECTOR_SIZE
        prepare_waves
        loadcv v2, 2
        loadcv v3, 3
        loadv v4, drift
.rept ROW_VECTORS, group
        take v0, s3
        divv v0, v0, v3
        addv v0, v0, v4
        wave v0
        take v1, s2
        addv v0, v0, v1
        take v1, s4
        addv v0, v0, v1
        divv v0, v0, v2
        storev v0, shades + group * VECTOR_SIZE
.endr
        return

; Lava lamp: each blob gives off light that fades with the square of the distance, and where two meet they merge.
BLOB_CORE = (22 * FINE) * (22 * FINE)   ; added to that square, which gives a blob its size
BLOB_LIGHT = 150 * BLOB_CORE

; Only the squares of the distances across are worked out here. Those down are the same along a row.
prepare_lava:
        loadc s3, squares
        loadc s4, points
.blob:  rloads s1, s4
        negate s1, s1
        loadc s2, FINE
        prepare_ramp s1, s2
        loadc s1, ROW_VECTORS
.next:  mulv v2, v0, v0
        rstorev v2, s3
        addv v0, v0, v1
        addc s3, s3, VECTOR_SIZE
        repeat s1, .next
        addc s4, s4, POINT_SIZE
        jump_ltc s4, points + BLOBS * POINT_SIZE, .blob
        return

.macro square_down vector, blob
        loads s1, points + POINT_SIZE * blob + 4
        subs s1, s1, s0
        muls s1, s1, s1
        addc s1, s1, BLOB_CORE
        broadcast vector, s1
.endm

.macro light_of result, down, blob, group
        loadv result, squares + 4 * COLUMNS * blob + group * VECTOR_SIZE
        addv result, result, down
        divv result, v6, result
.endm

lava_row:
        mulc s0, s0, FINE
        square_down v2, 0
        square_down v3, 1
        square_down v4, 2
        square_down v5, 3
        loadcv v6, BLOB_LIGHT
.rept ROW_VECTORS, group
        light_of v0, v2, 0, group
        light_of v1, v3, 1, group
        addv v0, v0, v1
        light_of v1, v4, 2, group
        addv v0, v0, v1
        light_of v1, v5, 3, group
        addv v0, v0, v1
        storev v0, shades + group * VECTOR_SIZE
.endr
        return

; Ripples: rings spread from two points and cross.
prepare_ripples:
        set_drift PERIOD - 6
        return

.macro rings result, pointer
        take result, pointer
        addv result, result, v4
        wave result
.endm

ripples_row:
        distances_from s2, 0
        distances_from s3, 1
        loadc s5, VECTOR_SIZE
        prepare_waves
        loadcv v3, 4
        loadv v4, drift
.rept ROW_VECTORS, group
        rings v0, s2
        rings v1, s3
        addv v0, v0, v1
        divv v0, v0, v3
        storev v0, shades + group * VECTOR_SIZE
.endr
        return

; Wormhole: depth is one over the distance from the focus. The grooves in the wall follow x / distance, the cosine of
; the angle round the focus, and are bent by the depth.
WORMHOLE_DEPTH = 900_000
GROOVES = 4 * PERIOD                    ; the phase from straight up to straight across

prepare_wormhole:
        set_drift 4
        loads s1, focus_x
        divc s1, s1, FINE
        mulc s1, s1, -FINE * GROOVES
        loadc s2, FINE * GROOVES
        prepare_ramp s1, s2
.rept ROW_VECTORS, group
        storev v0, across + group * VECTOR_SIZE
        addv v0, v0, v1
.endr
        return

wormhole_row:
        distances_from s2, 0
        loadc s5, VECTOR_SIZE
        prepare_waves
        loadcv wave_scale, 1 << 26      ; shallower waves
        loadcv v2, 2 * GROOVES
        loadcv v3, WORMHOLE_DEPTH
        loadcv v4, 24 * FINE
.rept ROW_VECTORS, group
        take v1, s2
        addv v1, v1, v4
        mulv v0, v1, v2                 ; lifts x above 0 for the unsigned division
        with_memory addv, v0, v0, across + group * VECTOR_SIZE
        divv v0, v0, v1
        divv v1, v3, v1
        with_memory addv, v1, v1, drift
        addv v0, v0, v1
        wave v0
        addv v0, v0, v1
        storev v0, shades + group * VECTOR_SIZE
.endr
        return
