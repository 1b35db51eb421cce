.include "expect.asm"
.include "bytes"
.radix 10

SIZE = 160
FROM = 40

        loadc r0, cell + 1
        load_byte r1, r0
        expect r1, 0xFE
        loadc r1, 0x1234
        store_byte r1, r0
        expect_word cell, 0xCA34F00D
        call1 string_length, greeting
        expect s0, 5
        call1 string_length, greeting + 5
        expect s0, 0

; Byte n of the buffer starts as n. Afterwards `count` bytes from `to` must be first, first + step ..., and no others
; may have changed.
.macro expect_run to, count, first, step
        call4 check_run, to, count, first, step
.endm

.macro try count
        try_copy count, FROM - 35
        try_copy count, FROM - 1
        try_copy count, FROM
        try_copy count, FROM + 1
        try_copy count, FROM + 35
        call number_buffer
        call3 fill_bytes, buffer + 3, 0x1EE, count
        expect_run 3, count, 0xEE, 0
.endm

.macro try_copy count, to
        call number_buffer
        call3 copy_bytes, buffer + to, buffer + FROM, count
        expect_run to, count, FROM, 1
.endm

        try 0
        try 1
        try 3
        try 4
        try 5
        try 31
        try 32
        try 33
        try 63
        try 64
        try 77
        finish

number_buffer:
        clrs s0
.next:  addc s1, s0, buffer
        store_byte s0, s1
        addc s0, s0, 1
        jump_ltc s0, SIZE, .next
        return

check_run:
        clrs r0
.next:  moves r0, r1
        subs r2, r0, s0
        jump_ge r2, s1, .check
        muls r1, r2, s3
        adds r1, r1, s2
.check: addc r2, r0, buffer
        load_byte r2, r2
        subs r2, r2, r1
        expect r2, 0
        addc r0, r0, 1
        jump_ltc r0, SIZE, .next
        return

cell:     .word 0xCAFEF00D
greeting: .string "hello"
buffer:   .space SIZE
