; Multiplication, division and shifts, all made of additions. The operands are r0 and r1, and the result is r0.
;
;           call2 divide, 100, 7    ; r0 = 14, r1 = 2

        .include "core"
        jump math_end

; r0 = the low 32 bits of r0 * r1, signed or not. It is quickest when r1 is small and positive.
multiply:
        enter
        loadi r2, 0                     ; The product
        loadi r3, 1                     ; The bit of r1 whose turn it is
.bit:   and r4, r1, r3
        if_zero r4, .next
        add r2, r2, r0
        xor r1, r1, r3
.next:  add r0, r0, r0
        add r3, r3, r3
        if_nonzero r1, .bit
        return_with r2

; r0 = r0 / r1 and r1 = the remainder, unsigned. Dividing by 0 gives 0xFFFFFFFF, and all of r0 remains.
divide_unsigned:
        enter
        loadi r2, 0                     ; The remainder
        loadi32 r4, 0x80000000          ; CMP is signed. Flipping both top bits makes it unsigned.
        xor r5, r1, r4
        loadi r3, 32
.bit:   add r2, r2, r2                  ; The dividend leaves r0 at the top as the quotient enters at the bottom.
        and scratch, r0, r4
        if_zero scratch, .try
        addi r2, r2, 1
.try:   add r0, r0, r0
        xor scratch, r2, r4
        if_lt scratch, r5, .next
        sub r2, r2, r1
        addi r0, r0, 1
.next:  count_down r3, .bit
        store r2, sp, SAVED_R1
        return_with r0

; r0 = r0 / r1, rounded towards 0, and r1 = the remainder, which has the sign of the dividend.
divide: enter
        move r2, r0
        xor r3, r0, r1                  ; Negative if the signs differ
        move r0, r1
        gosub absolute
        move r1, r0
        move r0, r2
        gosub absolute
        gosub divide_unsigned
        if_gei r2, 0, .quotient
        negate r1
.quotient:
        if_gei r3, 0, .done
        negate r0
.done:  store r1, sp, SAVED_R1
        return_with r0

; r0 = r0 without its sign.
absolute:
        enter
        if_gei r0, 0, leave
        negate r0
        return_with r0

; r0 = r0 << r1. In all three shifts a count below 0 acts as 0, and one above 32 as 32.
shift_left:
        enter
        if_lei r1, 0, leave
        if_gei r1, 32, answer_no
.bit:   add r0, r0, r0
        count_down r1, .bit
        return_with r0

; r0 = r0 >> r1, with zeros coming in. Bits can only move left, so those that stay are moved into another register.
shift_right:
        enter
        if_lei r1, 0, leave
        if_gei r1, 32, answer_no
        loadi r2, 0
.bit:   add r2, r2, r2
        if_gti r0, -1, .next
        addi r2, r2, 1
.next:  add r0, r0, r0
        count_up r1, 1, 32, .bit
        return_with r2

; r0 = r0 >> r1, with copies of the sign coming in.
shift_right_signed:
        enter
        loadi r2, 0
        if_gei r0, 0, .shift
        not r2
.shift: xor r0, r0, r2
        gosub shift_right
        xor r0, r0, r2
        return_with r0

math_end:
