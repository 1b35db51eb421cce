; Reads lines, and prints each with its length and its value.
LINE_SIZE = 4
.include "input"

        call read_key
        call print_byte
next:   print "\n"
        call read_line
        MOV $B $A
        print " ["
        print_string line
        print "] "
        MOV $A $B
        call print_byte
        print " "
        call parse_byte
        BNE .bad
        call print_byte
        JMP next
.bad:   print "no"
        JMP next
