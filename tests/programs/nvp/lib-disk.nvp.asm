.include "expect.asm"
.include "bytes"
.include "disk"
.radix 10

.macro round_trip position, count
        call3 fill_bytes, buffer, 0xEE, 2000
        call3 disk_write, position, words, count
        expect s0, 1
        call3 disk_read, position, buffer, count
        expect s0, 1
        expect_word buffer + count, 0xEEEEEEEE
  .rept count / 4, index
        expect_word buffer + 4 * index, 0x01020304 + index
  .endr
.endm

        call disk_present
        expect s0, 1
        round_trip 0, 0
        round_trip 1, 255
        round_trip 1000, 256
        round_trip 2000, 510
        round_trip 3000, 1024
        call3 disk_read, 1 << 20, buffer, 4
        expect s0, 1
        expect_word buffer, 0
        call3 disk_write, 256 << 20, words, 1
        expect s0, 0
        call3 disk_read, 0, (1 << 20) - 300, 301
        expect s0, 0
        finish

words:
.rept 256, index
        .word 0x01020304 + index
.endr
buffer: .space 2000
