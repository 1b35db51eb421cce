; Adds keys, the pad and random numbers into a table, and prints the sum each frame.
start:  MOV $X 3
.next:  PEEK $A 0xFF06
        ADD $A $B
        POKE $A
        MOV $B $A
        ADD $Y 16
        MOV $Y $A
        CMP $Y 0
        BNE .next
        PEEK $A 0xFF05
        ADD $A $B
        PEEK $B 0xFF01
        XOR $A $B
        POKE $A
        MOV $A 2
        SYSCALL
        POKE $A 0xFF00
        JMP start
