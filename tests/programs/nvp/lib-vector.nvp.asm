.include "expect.asm"
.include "vector"
.radix 10

        loadcv v0, -1
        loadc r0, 3
        broadcast v1, r0
        with_memory mulv, v1, v1, lane_numbers
        addv v0, v0, v1
        with_memory addv, v0, v0, tens
        storev v0, result
.rept LANES, lane
        expect_word result + 4 * lane, 3 * lane + 9
.endr
        finish

tens:   lanes 10
result: .space VECTOR_SIZE
