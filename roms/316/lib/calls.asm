; Subroutines.
;
;               call blink
;               ...
;       blink:  routine                 takes the place of a landing
;               flip 0x6000
;               return                  as often as needed, up to the next `routine`
;
; There is no stack: each routine remembers one caller, so it may call others but not itself. R is 0 on entry and
; after the return, so arguments and results go in memory. A call takes 15 instructions; less is better as a macro.
        .radix 10
        .include "bits"
        .include "jumps"

; The operand of the NOP is the link: the value of P16 at the caller's landing. Calls write only bits 4 to 14 of it,
; since the rest are the same for every instruction above the keypad.

.macro routine                          ; Starts a routine, in place of a landing.
        landing
        .set current_link, $
        NOP 0x8000
.endm

.macro call target                      ; Calls a routine. R is 0 afterwards.
.back = $ + 3 * 14
        set_operand target + 3, 4, (.back).16 >> 4 & 0x7FF, 11
        jump_if_0 target
        .returns
.endm

.macro return                           ; Leaves the routine that was last started above.
        .if !defined(current_link)
            .error "there is no routine to leave; start one above with 'NAME: routine'"
        .endif
        ANDR 0
        JZ16 (current_link).16
        JZ16 0                          ; Reads the link instead of this operand,
        JZ3 0                           ; and this reads the operand of the caller's landing.
.endm
