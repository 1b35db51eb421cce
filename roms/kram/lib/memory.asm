; Macros for variables and tables in memory.
;
;   store address, value        the byte at the address = the value; so does A
;   increment address           adds 1 to the byte; A = the result
;   decrement address           takes 1 from the byte; A = the result
;   point_at address            X:Y = the address
;   look_up table, index        A = table[index], and X:Y = its address. The index is a register
;   within_page size            put before a table, so that one value of X reaches all of it

.macro store address, value
        MOV $A value
        POKE $A address
.endm

.macro increment address
        PEEK $A address
        ADD $A 1
        POKE $A address
.endm

.macro decrement address
        PEEK $A address
        SUB $A 1
        POKE $A address
.endm

.macro point_at address
        MOV $X hi(address)
        MOV $Y lo(address)
.endm

; Nothing carries from Y into X, so the table must be within a page.
.macro look_up table, index
        ADD index lo(table)
        MOV $X hi(table)
        MOV $Y $A
        PEEK $A
.endm

.macro within_page size
        .if hi($) != hi($ + size - 1)
        .align 256
        .endif
.endm
