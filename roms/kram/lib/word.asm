; Macros that move 16-bit words. A word is in A:B with its high byte in A, or in memory as .word puts it.
;
;   set_word value              A:B = the value
;   load_word address           A:B = the word at the address
;   store_word address          the word at the address = A:B
;   shift_left address, size    doubles a number of `size` bytes in memory. B = the bit that falls out. It changes
;                               A and X too

.macro set_word value
        MOV $A hi(value)
        MOV $B lo(value)
.endm

.macro load_word address
        PEEK $A address
        PEEK $B address + 1
.endm

.macro store_word address
        POKE $A address
        POKE $B address + 1
.endm

.macro shift_left address, size
        MOV $B 0
        .rept size, index
        PEEK $X address + size - 1 - index
        ADD $X $X
        OR $A $B
        POKE $A address + size - 1 - index
        DIV $X 128
        MOV $B $A
        .endr
.endm
