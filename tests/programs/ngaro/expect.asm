; Checks for the library tests. A wrong value divides by zero, so the fault's address leads to the line.

.macro expect value                             ; ( n -- )
        lit value =jump .right
        lit 0 lit 0 /mod
.right:
.endm

; Checks that both stacks are empty, and halts.
.macro finish
        lit -5 lit 5 out wait lit 5 in expect 0
        lit -6 lit 5 out wait lit 5 in expect 0
        jump 5_000_000
.endm
