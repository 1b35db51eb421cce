; Macros for variables and tables in memory.

.macro store address, value             ; The byte at the address = the value, and so does A.
        MOV $A value
        POKE $A address
.endm

.macro increment address                ; Adds 1 to the byte at the address. A = the result.
        PEEK $A address
        ADD $A 1
        POKE $A address
.endm

.macro decrement address                ; Takes 1 from the byte at the address. A = the result.
        PEEK $A address
        SUB $A 1
        POKE $A address
.endm

.macro point_at address                 ; X:Y = the address
        MOV $X hi(address)
        MOV $Y lo(address)
.endm

; A = table[index], and X:Y = its address. The index is a register.
; Nothing carries from Y into X, so the table must be within a page.
.macro look_up table, index
        ADD index lo(table)
        MOV $X hi(table)
        MOV $Y $A
        PEEK $A
.endm

.macro within_page size                 ; Put it before a table of that size, so that one value of X reaches all of it.
        .if hi($) != hi($ + size - 1)
        .align 256
        .endif
.endm
