; Checks for the library tests, in plain instructions. A check that fails lights a pixel of the top row, counting from
; the left, and it stays lit. `finish` lights the pixel at (64, 47).
        .radix 10
        .set checks, 0

; R must be the value.
.macro expect value
        XORR value
        store_operand .keep, 0
        LDR 0x6000 + checks
.keep:  ORR 0
        STR 0x6000 + checks
        .set checks, checks + 1
        .assert checks <= 128, "the row is full"
.endm

.macro expect_number number, value, width
    .rept width, place
        LDR number + place
        expect value >> place & 1
        .set checks, checks - 1
    .endr
        .set checks, checks + 1
.endm

.macro finish
        ORR 1
        STR 0x6000 + 128 * 47 + 64
.sleep: landing
        ORR 1
        STR 0x8000
        jump .sleep
.endm
