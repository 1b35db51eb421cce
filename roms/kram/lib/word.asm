; Macros that move 16-bit words. A word is in A:B with its high byte in A, or in memory as .word puts it.

.macro set_word value                   ; A:B = the value
        MOV $A hi(value)
        MOV $B lo(value)
.endm

.macro load_word address                ; A:B = the word at the address
        PEEK $A address
        PEEK $B address + 1
.endm

.macro store_word address               ; The word at the address = A:B
        POKE $A address
        POKE $B address + 1
.endm

; Doubles the number of `size` bytes at the address. B = the bit that falls out. It changes A and X too.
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
