; Printing on the console. Each of these changes A, X and Y, and keeps B.
;
;   print "text"                prints the text
;   call print_character        prints the character in A
;   call print_byte             prints A in decimal
;
; It includes "system", for halt and print_string.

.include "call"
.include "system"

.macro print text
        print_string .string
        JMP .after
.string: .string text
.after:
.endm

        JMP end_of_print

; The system calls only print from memory.
print_buffer: .byte 0, 0

routine print_character
        POKE $A print_buffer
        print_string print_buffer
        return

routine print_byte
        POKE $A print_buffer
        print_byte_at print_buffer
        return

end_of_print:
