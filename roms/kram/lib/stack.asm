; A stack of bytes, which grows upwards from SP.
;
;   push $A, push $B            keep A, B and the E flag, and change X and Y
;   pop $A, pop $B              keep the other of the two and the E flag, and change X and Y
;   push_return, pop_return     save and restore a routine's return address, so that it may call itself. They keep A,
;                               and change B, X and Y
;
; Include it where control passes, since it points SP at its own space. That is 32 bytes, unless STACK_SIZE (up to 256)
; is defined first. Nothing checks for overflow.

.include "call"
.include "memory"

.if !defined(STACK_SIZE)
STACK_SIZE = 32
.endif

.macro move_stack_pointer distance
        MOV $X $A
        ADD $SPB lo(distance)
        MOV $SPB $A
        MOV $A $X
.endm

.macro push register
        MOV $X $SPA
        MOV $Y $SPB
        POKE register
        move_stack_pointer 1
.endm

.macro pop register
        move_stack_pointer -1
        MOV $X $SPA
        MOV $Y $SPB
        PEEK register
.endm

.macro push_return
        .rept 2, index
        PEEK $B return_jump + 1 + index
        push $B
        .endr
.endm

.macro pop_return
        .rept 2, index
        pop $B
        POKE $B return_jump + 2 - index
        .endr
.endm

        MOV $SPA hi(stack_space)
        MOV $SPB lo(stack_space)
        JMP end_of_stack

        within_page STACK_SIZE
stack_space:
        .space STACK_SIZE
end_of_stack:
