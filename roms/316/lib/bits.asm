; Single bits, and the operands of instructions. Every other library is built on these.
;
;       and_bit ADDRESS         R = R and the bit at the address; also or_bit and xor_bit
;       flip ADDRESS            inverts the bit, and leaves its new value in R
;
; The 316 has no pointers, so a program rewrites the operands of its own instructions. INSTRUCTION is a label, and
; bit 0 is the operand's lowest.
;
;       store_operand INSTRUCTION, BIT                  stores R in one bit of the operand
;       patch INSTRUCTION, BIT, SOURCE, WIDTH           copies a number into the operand, from that bit up
;       set_operand INSTRUCTION, BIT, VALUE, WIDTH      does so with a constant defined above, and leaves R at 0
;       patch_each FIRST, COUNT, STRIDE, BIT, SOURCE, WIDTH     patches several, which lie STRIDE instructions apart
        .radix 10

.macro store_operand instruction, bit
        STR ((instruction).16 - 1 - bit) & 0xFFFF
.endm

.macro patch_each first, count, stride, bit, source, width
    .rept width, place
        LDR source + place
      .rept count, which
        store_operand first + 3 * stride * which, bit + place
      .endr
    .endr
.endm

.macro patch instruction, bit, source, width
        patch_each instruction, 1, 1, bit, source, width
.endm

; LDR is opcode 001 and NOP is 000, so storing R in the opcode's low bit cancels the load when R is already 0.
.macro and_bit address
        STR .load
.load:  LDR address
.endm

; ORR and XORR only take a constant, so R becomes that constant.
.macro or_bit address
        store_operand .combine, 0
        LDR address
.combine: ORR 0
.endm

.macro xor_bit address
        store_operand .combine, 0
        LDR address
.combine: XORR 0
.endm

.macro flip address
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

.macro set_operand instruction, bit, value, width
        store_constant (instruction).16 - 1 - bit, -1, value, width
.endm
