; Checks for the libraries' tests. One that fails prints its address, which a listing turns into a line, and halts.

        .include "console"

.macro expect register, value
        loadi32 scratch, value
        if_eq register, scratch, .good
        call1 print_hex, $
        print " failed\n"
        halt
.good:
.endm

; Calls a routine with two values of 32 bits, and checks r0.
.macro expect_result routine, left, right, result
        loadi32 r0, left
        loadi32 r1, right
        gosub routine
        expect r0, result
.endm

.macro expect_text address, text
        load_string r1, text
        call1 strings_equal, address
        expect r0, 1
.endm

.macro finish
        expect sp, STACK_TOP
        print "passed\n"
        halt
.endm
