; Filling and copying memory. Single bytes are `load_byte` and `store_byte` in "core".
;
;           call3 copy_bytes, destination, source, 10

        .include "core"
        jump memory_end

; Sets r2 bytes at r0 to r1.
fill_bytes:
        enter
        if_lei r2, 0, leave
.byte:  store_byte r1, r0, 0
        addi r0, r0, 1
        count_down r2, .byte
        return

; Copies r2 bytes to r0 from r1. The two may overlap.
copy_bytes:
        enter
        if_lei r2, 0, leave
        loadi r3, 1                     ; The direction
        if_lt r0, r1, .byte
        loadi r3, -1
        add r4, r2, r3
        add r0, r0, r4
        add r1, r1, r4
.byte:  load r4, r1, 0
        store_byte r4, r0, 0
        add r0, r0, r3
        add r1, r1, r3
        count_down r2, .byte
        return

; Copies r2 words to r0 from r1, lowest first. It is much quicker than `copy_bytes`.
copy_words:
        enter
        if_lei r2, 0, leave
        loadi r3, 4
        muli r2, r2, 4
        add r2, r2, r1
.word:  load r4, r1, 0
        store r4, r0, 0
        add r0, r0, r3
        add r1, r1, r3
        if_lt r1, r2, .word
        return

memory_end:
