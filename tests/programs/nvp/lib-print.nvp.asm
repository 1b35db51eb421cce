.include "expect.asm"
.include "print"
.radix 10

.macro show routine, value
        call1 routine, value
        call1 print_character, ' '
.endm

        say "rubbed out"
        call clear_console
        show print_unsigned, 0
        show print_unsigned, 0xFFFFFFFF
        show print_signed, -0x80000000
        show print_signed, 0x7FFFFFFF
        show print_signed, -1
        show print_hex, 0
        show print_hex, 0xFEDCBA98
        show print_string, greeting
        call print_newline
        call3 format_number, 5, 2, 32
        call print_string
        call print_newline
        call3 format_number, 1234, 10, 2
        call print_string
        call2 move_cursor, 6, 2
        call2 set_colours, ANSI_RED + ANSI_BRIGHT, ANSI_BLUE
        say "█ "
        call2 set_colours, ANSI_GREEN, ANSI_WHITE + ANSI_BRIGHT
        say "█ \n"
        finish

greeting: .string "héllo"
