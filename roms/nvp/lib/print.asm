; Writing on the console. NVP's own `print` takes only a string at a fixed address.
;
;   say             "text"          a macro: prints the text that stands beside it. Changes no register
;   print_character (s0 byte)
;   print_string    (s0 address)
;   print_unsigned, print_signed, print_hex   (s0 number)
;   print_newline
;   clear_console
;   move_cursor     (s0 column, s1 row), both from 0
;   set_colours     (s0 ink, s1 paper), each ANSI_BLACK to ANSI_WHITE, perhaps + ANSI_BRIGHT

.include "format"
.radix 10

CONSOLE = 0xFFFFFF00                    ; storeb prints a byte; loadb takes a typed one, or gives 0
CONSOLE_COLUMNS = 100
CONSOLE_ROWS = 30

ANSI_BLACK = 0
ANSI_RED = 1
ANSI_GREEN = 2
ANSI_YELLOW = 3
ANSI_BLUE = 4
ANSI_MAGENTA = 5
ANSI_CYAN = 6
ANSI_WHITE = 7
ANSI_BRIGHT = 8

.macro say text
        print .text
        jmp .after
.text:  .string text
.after:
.endm

        jmp print_end

print_newline:
        loadc s0, '\n'
print_character:
        storeb s0, CONSOLE
        return

print_string:
        load_byte s1, s0
        jump_zero s1, .done
        storeb s1, CONSOLE
        addc s0, s0, 1
        jmp print_string
.done:  return

print_unsigned:
        call format_unsigned
        jmp print_string

print_signed:
        call format_signed
        jmp print_string

print_hex:
        call format_hex
        jmp print_string

clear_console:
        say "\e[2J\e[H"
        return

move_cursor:
        addc s2, s0, 1
        addc s0, s1, 1
        moves s2, s1
        call print_control_numbers
        say "H"
        return

; The code of a bright colour is 60 more than that of the plain one.
.macro colour_code register, code_of_black
        divc s2, register, ANSI_BRIGHT
        mulc s2, s2, 60 - ANSI_BRIGHT
        adds register, register, s2
        addc register, register, code_of_black
.endm

set_colours:
        colour_code s0, 30
        colour_code s1, 40
        call print_control_numbers
        say "m"
        return

; Prints all but the last letter of a control sequence with the numbers s0 and s1.
print_control_numbers:
        push s1
        say "\e["
        call print_unsigned
        say ";"
        pop s0
        jmp print_unsigned

print_end:
