; Bitwise logic, made of nands, and shifts, made of multiplication and division. In the macros the result may be the
; same register as an operand.
;
;   not             result, register
;   and, or, xor    result, left, right
;   andc            result, register, mask
;   shlc, shrc      result, register, places        by a constant from 0 to 31
;   jump_any, jump_none   register, mask, target    if any, or none, of the mask's bits is set
;   shift_left, shift_right   (s0 value, s1 places) -> s0. Routines; 32 places or more give 0

.include "core"
.radix 10

.macro not result, register
        nands result, register, register
.endm

.macro and result, left, right
        nands result, left, right
        not result, result
.endm

.macro andc result, register, mask
        with_constant and, result, register, mask
.endm

.macro or result, left, right
        not scratch, right
        not result, left
        nands result, result, scratch
.endm

; A sum without its carries. The usual four nands would need a second scratch register.
.macro xor result, left, right
        and scratch, left, right
        adds result, left, right
        subs result, result, scratch
        subs result, result, scratch
.endm

.macro shlc result, register, places
        mulc result, register, 1 << places
.endm

.macro shrc result, register, places
        divc result, register, 1 << places
.endm

.macro jump_any register, mask, target
        andc fl, register, mask
        cjmp target
.endm

.macro jump_none register, mask, target
        jump_any register, mask, .stay
        jmp target
.stay:
.endm

        jmp logic_end

shift_left:
        call power_of_two
        muls s0, s0, s1
        return

shift_right:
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
