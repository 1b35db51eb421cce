; Macros for the three system calls. They change A, X and Y, and keep B.
;
;   halt
;   print_string address        prints the text there, up to a 0 byte
;   print_byte_at address       prints the byte there in decimal

.include "memory"

SYSTEM_HALT = 0
SYSTEM_PRINT_STRING = 1
SYSTEM_PRINT_BYTE = 2

.macro system_call number
        MOV $A number
        SYSCALL
.endm

.macro halt
        system_call SYSTEM_HALT
.endm

.macro print_string address
        point_at address
        system_call SYSTEM_PRINT_STRING
.endm

.macro print_byte_at address
        point_at address
        system_call SYSTEM_PRINT_BYTE
.endm
