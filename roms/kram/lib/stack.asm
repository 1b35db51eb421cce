; A stack of bytes, which grows upwards from SP.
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

.macro push register                    ; Pushes $A or $B. It keeps both and the E flag, and changes X and Y.
        MOV $X $SPA
        MOV $Y $SPB
        POKE register
        move_stack_pointer 1
.endm

.macro pop register                     ; Pops into $A or $B. It keeps the other and the E flag, and changes X and Y.
        move_stack_pointer -1
        MOV $X $SPA
        MOV $Y $SPB
        PEEK register
.endm

; Saves the routine's return address, so that it may call itself. It keeps A, and changes B, X and Y.
.macro push_return
        .rept 2, index
        PEEK $B return_jump + 1 + index
        push $B
        .endr
.endm

; Restores the return address that `push_return` saved. It keeps A, and changes B, X and Y.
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
