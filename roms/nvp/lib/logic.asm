; Bitwise logic, made of nands, and shifts, made of multiplication and division. In the macros the result may be the
; same register as an operand.

.include "core"
.radix 10

.macro not result, register             ; result = ~register
        nands result, register, register
.endm

.macro and result, left, right          ; result = left & right
        nands result, left, right
        not result, result
.endm

.macro andc result, register, mask      ; result = register & a constant mask
        with_constant and, result, register, mask
.endm

.macro or result, left, right           ; result = left | right
        not scratch, right
        not result, left
        nands result, result, scratch
.endm

; result = left ^ right.
; A sum without its carries. The usual four nands would need a second scratch register.
.macro xor result, left, right
        and scratch, left, right
        adds result, left, right
        subs result, result, scratch
        subs result, result, scratch
.endm

.macro shlc result, register, places    ; result = register << places, a constant from 0 to 31
        mulc result, register, 1 << places
.endm

.macro shrc result, register, places    ; result = register >> places, a constant from 0 to 31. Zeros come in.
        divc result, register, 1 << places
.endm

.macro jump_any register, mask, target  ; Jumps if the register has any of the constant mask's bits set.
        andc fl, register, mask
        cjmp target
.endm

.macro jump_none register, mask, target ; Jumps if the register has none of the constant mask's bits set.
        jump_any register, mask, .stay
        jmp target
.stay:
.endm

        jmp logic_end

shift_left:                             ; s0 = s0 << s1. 32 places or more give 0.
        call power_of_two
        muls s0, s0, s1
        return

shift_right:                            ; s0 = s0 >> s1, with zeros coming in. 32 places or more give 0.
        call power_of_two
        jump_zero s1, .nothing_left
        divs s0, s0, s1
        return
.nothing_left:
        clrs s0
        return

; s1 = 2 to the power of s1, or 0 if that does not fit. Keeps s0.
power_of_two:
        jump_ltc s1, 32, .fits
        clrs s1
        return
.fits:  mulc s1, s1, 4
        addc s1, s1, .powers
        rloads s1, s1
        return
.powers:
.rept 32, places
        .word 1 << places
.endr

logic_end:
