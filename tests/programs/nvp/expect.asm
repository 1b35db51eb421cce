; Checks for the library tests. One that fails prints its own address and the value that it found, and halts.

.include "core"
.radix 10

.macro expect register, value
        jump_eqc register, value, .good
        rfmt pc
        rfmt register
        halt
.good:
.endm

.macro expect_word address, value
        loads s6, address
        expect s6, value
.endm

; Each gives a conditional jump its operands, and checks whether it is taken.
.macro expect_jump taken, jump, left, right
        loadc r0, left
        loadc r1, right
        loadc r2, 1
        jump r0, r1, .after
        clrs r2
.after: expect r2, taken
        expect r0, left
        expect r1, right
.endm

.macro expect_jump_constant taken, jump, left, right
        loadc r0, left
        loadc r2, 1
        jump r0, right, .after
        clrs r2
.after: expect r2, taken
.endm

.macro expect_jump_single taken, jump, value
        loadc r0, value
        loadc r2, 1
        jump r0, .after
        clrs r2
.after: expect r2, taken
.endm

; Routines must have left the stack and fl as they found them.
.macro finish
        moves fl, r0
        clrf
        expect r0, 0
        expect sp, stack
        print .passed
        halt
.passed: .string "passed\n"
.endm
