.include "expect.asm"
.include "signed"
.radix 10

LEAST = -0x80000000
MOST = 0x7FFFFFFF

.macro try left, right
        expect_jump left < right, jump_less, left, right
        expect_jump_single left < 0, jump_negative, left
        negate r1, r0
        expect r1, -left
        call1 absolute, left
        expect s0, left < 0 ? -left : left
        call2 signed_divide, left, right
        expect s0, left / right
        expect s1, left % right
.endm

        try 7, 2
        try -7, 2
        try 7, -2
        try -7, -2
        try 0, -1
        try -5, -5
        try LEAST, MOST
        try MOST, LEAST
        try LEAST, -1
        call2 signed_divide, -9, 0
        expect s0, 0
        expect s1, -9

.macro shift value, places, result
        call2 signed_shift_right, value, places
        expect s0, result
.endm

        shift -7, 1, -4
        shift 7, 1, 3
        shift LEAST, 0, LEAST
        shift LEAST, 40, -1
        shift MOST, 40, 0

.macro limit value, result
        call3 clamp, value, -3, 5
        expect s0, result
.endm

        limit LEAST, -3
        limit -3, -3
        limit 0, 0
        limit 5, 5
        limit MOST, 5
        finish
