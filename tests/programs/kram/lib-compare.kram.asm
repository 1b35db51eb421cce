; Tries every pair of bytes with each jump.
.include "compare"
.include "print"

; For every right side Y, the jump must be taken as `below`, `equal` and `above` say.
.macro check jump, below, equal, above
        point_at 0
.row:   MOV $SPA below
.pair:  CMP $X $Y
        BNE .test
        MOV $SPA equal
.test:  MOV $B $X
        MOV $A $Y
        MOV $SPB 1
        jump $B, $A, .judge
        MOV $SPB 0
.judge: CMP $SPA $SPB
        BNE wrong
        CMP $X $Y
        BNE .next
        MOV $SPA above
.next:  ADD $X 1
        MOV $X $A
        CMP $X 0
        BNE .pair
        ADD $Y 1
        MOV $Y $A
        CMP $Y 0
        BNE .row
.endm

        check jump_if_less, 1, 0, 0
        check jump_if_at_most, 1, 1, 0
        check jump_if_at_least, 0, 1, 1
        check jump_if_greater, 0, 0, 1
        jump_if_less 255, 0, wrong
        jump_if_at_least 0, 255, wrong
        print "all right\n"
        halt

wrong:  print "wrong\n"
        halt
