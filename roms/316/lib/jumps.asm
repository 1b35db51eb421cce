; Jumps that move both pointers. EVERY TARGET MUST BE A `landing`; a jump to any other label runs wild.
;
;       again:  landing
;               jump again
;
; R is 0 after a jump that is taken, and 1 after one that is not.
;
; An instruction can move only one pointer. So a jump first sends P16 to the landing's operand, which holds the
; address of the opcode after the landing. The jump's second opcode, JZ3, reads that operand instead of its own, and
; the pointers are in step again.
        .radix 10

.macro landing                          ; What every jump must go to. It is harmless to run through, and keeps R.
        JZ3 $ + 3
.endm

.macro jump_if_0 target                 ; Jumps to a `landing` if R is 0.
        JZ16 (target).16
        landing                         ; Any JZ3 would do. This one gives a call somewhere to come back to.
.endm

.macro jump_if_1 target                 ; Jumps to a `landing` if R is 1.
        XORR 1
        jump_if_0 target
.endm

.macro jump target                      ; Jumps to a `landing`.
        ANDR 0
        jump_if_0 target
.endm

.macro jump_if address, target          ; Jumps to a `landing` if the bit at the address is 1.
        LDR address
        jump_if_1 target
.endm

.macro jump_unless address, target      ; Jumps to a `landing` if the bit at the address is 0.
        LDR address
        jump_if_0 target
.endm
