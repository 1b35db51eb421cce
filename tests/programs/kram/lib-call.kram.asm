; Calls, returns, the stack and recursion.
.include "print"
.include "stack"

.macro show register
        MOV $A register
        call print_byte
        print " "
.endm

        MOV $A 1
        MOV $B 255
        push $A
        push $B
        call print_byte
        show $B
        MOV $A 7
        pop $B
        call print_byte
        show $B
        pop $A
        show $A
        show $B
        print "\n"

        .rept 3, number
        MOV $A number
        call classify
        show $B
        .endr
        print "\n"

        MOV $A 5
        call factorial
        show $A
        SUB $SPB lo(stack_space)
        show $A
        print "\n"
        halt

routine classify
        MOV $B 10
        CMP $A 0
        return_if_equal
        MOV $B 20
        CMP $A 1
        BNE .other
        return_unless_equal
        return
.other: MOV $B 30
        return_unless_equal
        halt

routine factorial
        CMP $A 1
        return_if_equal
        push_return
        push $A
        SUB $A 1
        call factorial
        pop $B
        MUL $A $B
        pop_return
        return
