; Getting numbers into the eight lanes.
;
;   lanes       constant            data for loadv: the constant eight times
;   loadcv      vector, constant    the same constant in every lane
;   broadcast   vector, register    the register in every lane
;   with_memory operation, result, vector, address      arithmetic with a vector in memory, by way of v7
;   lane_numbers                    the address of the vector 0 1 2 3 4 5 6 7

.include "core"
.radix 10

LANES = 8
VECTOR_SIZE = 4 * LANES

.macro lanes constant
  .rept LANES
        .word constant
  .endr
.endm

.macro loadcv vector, constant
        loadv vector, .value
        jmp .after
.value: lanes constant
.after:
.endm

.macro broadcast vector, register
  .rept LANES, lane
        stores register, broadcast_buffer + 4 * lane
  .endr
        loadv vector, broadcast_buffer
.endm

.macro with_memory operation, result, left, address
        loadv v7, address
        operation result, left, v7
.endm

        jmp vector_end
lane_numbers:     .vdata 0, 1, 2, 3, 4, 5, 6, 7
broadcast_buffer: .space VECTOR_SIZE
vector_end:
