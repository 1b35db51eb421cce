; Two's complement numbers. adds, subs and muls already suit them; comparison and division do not.

.include "logic"
.radix 10

SIGN_BIT = 0x80000000

.macro negate result, register          ; result = -register
        mulc result, register, -1
.endm

.macro jump_negative register, target   ; Jumps if the register is below 0.
        jump_gtc register, SIGN_BIT - 1, target
.endm

; Jumps if left < right, signed. They must be different registers.
; Adding the sign bit turns signed order into unsigned order, and adding it again undoes that.
.macro jump_less left, right, target
        loadc scratch, SIGN_BIT
        adds left, left, scratch
        adds right, right, scratch
        lts left, right
        adds left, left, scratch
        adds right, right, scratch
        cjmp target
.endm

; result = -1 if the register is negative, and otherwise 1.
.macro sign_of result, register
        shrc result, register, 31
        mulc result, result, -2
        addc result, result, 1
.endm

        jmp signed_end

absolute:                               ; s0 = s0 without its sign
        sign_of s1, s0
        muls s0, s0, s1
        return

; s0 = s0 / s1, rounded towards 0, and s1 = the remainder, with the sign of the dividend. Dividing by 0 gives the
; quotient 0 and leaves all of the dividend as the remainder.
signed_divide:
        sign_of s2, s0
        sign_of s3, s1
        muls s4, s0, s2
        muls s5, s1, s3
        clrs s6
        divs s6, s4, s5
        clrf                            ; a zero divisor sets fl
        muls s6, s6, s2
        muls s6, s6, s3
        muls s1, s6, s1
        subs s1, s0, s1
        moves s6, s0
        return

signed_shift_right:                     ; s0 = the signed number s0 >> s1, rounded down
        jump_ltc s0, SIGN_BIT, shift_right
        not s0, s0                      ; so that the zeros shifted in come out as ones
        call shift_right
        not s0, s0
        return

; s0 = s0, but at least s1 and at most s2. All are signed.
clamp:  jump_less s0, s1, .least
        jump_less s2, s0, .most
        return
.least: moves s1, s0
        return
.most:  moves s2, s0
        return

signed_end:
