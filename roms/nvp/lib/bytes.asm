; Bytes at an address that is in a register. loadb and storeb take only a fixed address, so these work on the word
; that starts at the byte. They are not for devices, nor for the last three bytes of memory.
; The macros' operands are in the order of rloads and rstores.

.include "vector"
.radix 10

.macro load_byte result, pointer        ; result = the byte at the address in the register pointer
        rloads result, pointer
        divc result, result, 1 << 24    ; words are big-endian
.endm

.macro store_byte value, pointer        ; The byte at the address in pointer = the low byte of the register value
        rloads scratch, pointer
        stores scratch, byte_buffer
        storeb value, byte_buffer
        loads scratch, byte_buffer
        rstores scratch, pointer
.endm

        jmp bytes_end

byte_buffer: .word 0

; Copies s2 bytes to s0 from s1. The two may overlap.
; Whole vectors go first and then the odd bytes, from whichever end does not overwrite what is still to be read.
copy_bytes:
        loadc s3, VECTOR_SIZE
        mods s4, s2, s3
        subs s5, s2, s4
        jump_gt s0, s1, .downwards
        adds s5, s5, s1
        jump_eq s1, s5, .byte_up
.vector_up:
        rloadv v7, s1
        rstorev v7, s0
        adds s0, s0, s3
        adds s1, s1, s3
        jump_ne s1, s5, .vector_up
.byte_up:
        jump_zero s4, .done
        load_byte s6, s1
        store_byte s6, s0
        addc s0, s0, 1
        addc s1, s1, 1
        subc s4, s4, 1
        jmp .byte_up
.downwards:
        adds s5, s1, s4
        adds s0, s0, s2
        adds s1, s1, s2
        jump_eq s1, s5, .byte_down
.vector_down:
        subs s0, s0, s3
        subs s1, s1, s3
        rloadv v7, s1
        rstorev v7, s0
        jump_ne s1, s5, .vector_down
.byte_down:
        jump_zero s4, .done
        subc s0, s0, 1
        subc s1, s1, 1
        load_byte s6, s1
        store_byte s6, s0
        subc s4, s4, 1
        jmp .byte_down
.done:  return

; Stores need no alignment, so the last one overlaps the one before instead of leaving odd bytes.
.macro fill_with store, register, size
        loadc s3, size
        subs s2, s2, s3
        adds s2, s2, s0
.next:  store register, s0
        adds s0, s0, s3
        jump_lt s0, s2, .next
        store register, s2
.endm

fill_bytes:                             ; Sets s2 bytes at s0 to s1.
        jump_ltc s2, 4, .bytes
        modc s1, s1, 256
        mulc s1, s1, 0x01010101
        jump_ltc s2, 2 * VECTOR_SIZE, .words
        broadcast v7, s1
        fill_with rstorev, v7, VECTOR_SIZE
        return
.words: fill_with rstores, s1, 4
        return
.bytes: jump_zero s2, .done
.next:  store_byte s1, s0
        addc s0, s0, 1
        repeat s2, .next
.done:  return

string_length:                          ; s0 = the number of bytes in the string at s0
        subc s1, s0, 1
.next:  addc s1, s1, 1
        load_byte s2, s1
        jump_nonzero s2, .next
        subs s0, s1, s0
        return

bytes_end:
