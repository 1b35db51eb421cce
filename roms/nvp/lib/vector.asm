; Getting numbers into the eight lanes.

.include "core"
.radix 10

LANES = 8
VECTOR_SIZE = 4 * LANES

.macro lanes constant                   ; Data for loadv: the constant eight times
  .rept LANES
        .word constant
  .endr
.endm

.macro loadcv vector, constant          ; Puts the constant in every lane of the vector.
        loadv vector, .value
        jmp .after
.value: lanes constant
.after:
.endm

.macro broadcast vector, register       ; Puts the register in every lane of the vector.
  .rept LANES, lane
        stores register, broadcast_buffer + 4 * lane
  .endr
        loadv vector, broadcast_buffer
.endm

; Applies an instruction such as addv to the vector left and the vector at the address, by way of v7.
.macro with_memory operation, result, left, address
        loadv v7, address
        operation result, left, v7
.endm

        jmp vector_end
lane_numbers:     .vdata 0, 1, 2, 3, 4, 5, 6, 7         ; for loadv: each lane's own number
broadcast_buffer: .space VECTOR_SIZE
vector_end:
