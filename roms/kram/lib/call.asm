; Subroutines, which KRAM has no instructions for.
;
;           call double
;           ...
;   routine double
;           ADD $A $A
;           return
;
; A and B carry arguments and results. A call changes X and Y. The E flag passes both ways, so a routine can answer
; yes or no.
;
; The caller leaves its return address in X:Y, and the routine writes that into a JMP of its own. This needs no stack
; and is small: 7 bytes for a call, 9 for a routine and 3 for a return. A routine that calls itself must keep the
; address with push_return and pop_return, from "stack".

.macro call target                      ; Calls a routine. It changes X and Y.
        MOV $X hi(.resume)
        MOV $Y lo(.resume)
        JMP target
.resume:
        .returns
.endm

; Starts a routine. Control must not run into it from above.
.macro routine name
        .set return_jump, $
        JMP 0
name:   POKE $X return_jump + 1
        POKE $Y return_jump + 2
.endm

.macro call.need_routine
        .if !defined(return_jump)
            .error "there is no routine to leave; start one above with 'routine NAME'"
        .endif
.endm

.macro return                           ; Leaves the routine that was last started above.
        call.need_routine
        JMP return_jump
.endm

.macro return_if_equal                  ; Returns if the E flag is set.
        call.need_routine
        BEQ return_jump
.endm

.macro return_unless_equal              ; Returns if the E flag is clear.
        call.need_routine
        BNE return_jump
.endm
