; Printing on the console. Each of these changes A, X and Y, and keeps B.
;
; It includes "system", for halt and print_string.

.include "call"
.include "system"

.macro print text                       ; Prints the text in quotes that stands beside it.
        print_string .string
        JMP .after
.string: .string text
.after:
.endm

        JMP end_of_print

; The system calls only print from memory.
print_buffer: .byte 0, 0

routine print_character                 ; Prints the character in A.
        POKE $A print_buffer
        print_string print_buffer
        return

routine print_byte                      ; Prints A in decimal.
        POKE $A print_buffer
        print_byte_at print_buffer
        return

end_of_print:
