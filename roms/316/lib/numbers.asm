; Unsigned numbers of any width, lowest bit first, as `.number WIDTH, VALUE` lays them out. They wrap round.
; A `value` is a constant defined above; the other arguments before `width` are addresses.
;
; Part of a number is a number too: `increment x + 2, 5` adds 4 to a 7-bit x.
        .radix 10
        .include "bits"
        .include "jumps"

        .data
carry_bit: .space 1
        .text

.macro set number, value, width         ; number = a constant defined above. It leaves R at 0.
        store_constant number, 1, value, width
.endm

.macro copy number, source, width       ; number = the number at source
    .rept width, place
        LDR source + place
        STR number + place
    .endr
.endm

; Flips bits from the lowest up, until one becomes 1. The stride is as for store_where.
.macro count_up first, stride, width
    .rept width, place
        flip (first + stride * place) & 0xFFFF
        jump_if_1 .done
    .endr
.done = $ - 3                           ; Every jump ends in a landing, so the last one serves them all.
.endm

.macro increment number, width          ; Adds 1 to the number. R = 1 if it wrapped.
        count_up number, 1, width
.endm

; Adds 1 to `width` bits of the instruction's operand, from that bit up. R = 1 if they wrapped.
.macro increment_operand instruction, bit, width
        count_up (instruction).16 - 1 - bit, -1, width
.endm

; Decrements the number, and jumps unless it wrapped: a loop from N runs N + 1 times.
; Flips bits from the lowest up, until one becomes 0.
.macro repeat number, width, target
    .rept width, place
        flip number + place
        jump_if_0 target
    .endr
.endm

.macro decrement number, width          ; Takes 1 from the number. R = 1 if it wrapped.
        repeat number, width, .done
.done = $ - 3
.endm

; Decrements the number if the bit at `downward` is 1, or else increments it. R = 1 if it wrapped.
; Counting up and down differ only in whether a flipped bit is inverted before the test.
.macro nudge number, downward, width
        LDR downward
        XORR 1
    .rept width, place
        store_operand .first + 3 * (6 * place + 3), 0       ; The XORR below: the fourth instruction of each six.
    .endr
.first:
    .rept width, place
        flip number + place
        XORR 0
        jump_if_0 .done
    .endr
.done = $ - 3
.endm

; Where the source's bit equals the carry, nothing changes. Elsewhere the number's bit flips, and the carry becomes
; its old value in a sum, or its new value in a difference.
.macro ripple number, source, width, subtracting
        ANDR 0
        STR carry_bit
    .rept width, place
        LDR carry_bit
        xor_bit source + place
        jump_if_0 .next
      .if subtracting
        flip number + place
        STR carry_bit
      .else
        LDR number + place
        STR carry_bit
        XORR 1
        STR number + place
      .endif
.next:  landing
    .endr
        LDR carry_bit
.endm

.macro add number, source, width        ; Adds the number at source to the number. R = 1 if it wrapped.
        ripple number, source, width, 0
.endm

.macro subtract number, source, width   ; Takes the number at source from the number. R = 1 if it wrapped.
        ripple number, source, width, 1
.endm

.macro equal left, right, width         ; R = 1 if the numbers at left and right are equal.
    .rept width, place
        LDR left + place
        xor_bit right + place
        jump_if_1 .done
    .endr
.done = $ - 3
.endm

; R = 1 if the number at left is less than that at right.
; The highest bit that differs decides. STR is opcode 010, so its middle bit can cancel it where they are the same.
.macro less left, right, width
        ANDR 0
        STR carry_bit
    .rept width, place
        LDR left + place
        xor_bit right + place
        STR .decide + 1
        LDR right + place
.decide: STR carry_bit
    .endr
        LDR carry_bit
.endm

; R = 1 if the number equals a constant defined above.
; None of the bits that should be 0, and all of those that should be 1.
.macro equal_to number, value, width
        .assert value >> width == 0, "the value does not fit in that many bits"
        ANDR 0
    .rept width, place
      .if !(value >> place & 1)
        or_bit number + place
      .endif
    .endr
        XORR 1
    .rept width, place
      .if value >> place & 1
        and_bit number + place
      .endif
    .endr
.endm

; R = 1 if the number is less than a constant defined above.
; Until the end, R says whether the bits so far are at least those of the value.
.macro less_than number, value, width
        .assert value >> width == 0, "the value does not fit in that many bits"
        ORR 1
    .rept width, place
      .if value >> place & 1
        and_bit number + place
      .else
        or_bit number + place
      .endif
    .endr
        XORR 1
.endm
