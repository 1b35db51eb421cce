; Single bits, and the operands of instructions. Every other library is built on these.
;
; The 316 has no pointers, so a program rewrites the operands of its own instructions. An `instruction` is a label, and
; bit 0 is the operand's lowest.
        .radix 10

.macro store_operand instruction, bit   ; Stores R in one bit of the operand of the instruction at that label.
        STR ((instruction).16 - 1 - bit) & 0xFFFF
.endm

; Like `patch`, for `count` instructions that lie `stride` instructions apart.
.macro patch_each first, count, stride, bit, source, width
    .rept width, place
        LDR source + place
      .rept count, which
        store_operand first + 3 * stride * which, bit + place
      .endr
    .endr
.endm

; Copies the number of `width` bits at source into the instruction's operand, from that bit up.
.macro patch instruction, bit, source, width
        patch_each instruction, 1, 1, bit, source, width
.endm

; R = R and the bit at the address.
; LDR is opcode 001 and NOP is 000, so storing R in the opcode's low bit cancels the load when R is already 0.
.macro and_bit address
        STR .load
.load:  LDR address
.endm

; R = R or the bit at the address.
; ORR and XORR only take a constant, so R becomes that constant.
.macro or_bit address
        store_operand .combine, 0
        LDR address
.combine: ORR 0
.endm

.macro xor_bit address                  ; R = R xor the bit at the address.
        store_operand .combine, 0
        LDR address
.combine: XORR 0
.endm

.macro flip address                     ; Inverts the bit at the address, and leaves its new value in R.
        LDR address
        XORR 1
        STR address
.endm

; Stores R wherever the value has a 1. The stride is 1 for a number, and -1 for an operand, which lies backwards.
.macro store_where first, stride, value, width
    .rept width, place
      .if value >> place & 1
        STR (first + stride * place) & 0xFFFF
      .endif
    .endr
.endm

; All the ones and then all the zeros: always WIDTH + 2 instructions.
.macro store_constant first, stride, value, width
        .assert value >= -(1 << width - 1) && value < 1 << width, "the value does not fit in that many bits"
        ORR 1
        store_where first, stride, value, width
        ANDR 0
        store_where first, stride, ~value, width
.endm

; Writes `width` bits of a constant defined above into the instruction's operand, from that bit up. It leaves R at 0.
.macro set_operand instruction, bit, value, width
        store_constant (instruction).16 - 1 - bit, -1, value, width
.endm
