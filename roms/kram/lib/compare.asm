; Jumps on the order of two unsigned bytes. CMP can only tell whether they are equal.
;
; Each side is a value or a register other than FLG. They keep X and Y.

; Jumps if left >= right, unsigned. It changes A, B and FLG.
; A quotient is 0 just when the left is less than the right.
.macro jump_if_at_least left, right, target
        MOV $FLG right                  ; By way of FLG, in case the left is B and the right is A.
        MOV $A left
        MOV $B $FLG
        CMP $B 0                        ; Everything is at least 0, and dividing by it is a fault.
        BEQ target
        DIV $A $B
        CMP $A 0
        BNE target
.endm

; Jumps if left < right, unsigned. It changes A, B and FLG.
.macro jump_if_less left, right, target
        jump_if_at_least left, right, .not_less
        JMP target
.not_less:
.endm

; Jumps if left <= right, unsigned. It changes A, B and FLG.
.macro jump_if_at_most left, right, target
        jump_if_at_least right, left, target
.endm

; Jumps if left > right, unsigned. It changes A, B and FLG.
.macro jump_if_greater left, right, target
        jump_if_less right, left, target
.endm
