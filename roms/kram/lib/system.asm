; Macros for the three system calls. They change A, X and Y, and keep B.

.include "memory"

SYSTEM_HALT = 0
SYSTEM_PRINT_STRING = 1
SYSTEM_PRINT_BYTE = 2

.macro system_call number               ; Makes the system call of that number, such as SYSTEM_HALT.
        MOV $A number
        SYSCALL
.endm

.macro halt                             ; Ends the program.
        system_call SYSTEM_HALT
.endm

.macro print_string address             ; Prints the text at the address, up to a 0 byte.
        point_at address
        system_call SYSTEM_PRINT_STRING
.endm

.macro print_byte_at address            ; Prints the byte at the address in decimal.
        point_at address
        system_call SYSTEM_PRINT_BYTE
.endm
