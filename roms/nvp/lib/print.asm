; Writing on the console. NVP's own `print` takes only a string at a fixed address.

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

.macro say text                         ; Prints the text in quotes that stands beside it. Changes no register.
        print .text
        jmp .after
.text:  .string text
.after:
.endm

        jmp print_end

print_newline:                          ; Starts a new line.
        loadc s0, '\n'
print_character:                        ; Prints the byte s0.
        storeb s0, CONSOLE
        return

print_string:                           ; Prints the string at s0.
        load_byte s1, s0
        jump_zero s1, .done
        storeb s1, CONSOLE
        addc s0, s0, 1
        jmp print_string
.done:  return

print_unsigned:                         ; Prints s0 in decimal, unsigned.
        call format_unsigned
        jmp print_string

print_signed:                           ; Prints s0 in decimal, signed.
        call format_signed
        jmp print_string

print_hex:                              ; Prints s0 in hex.
        call format_hex
        jmp print_string

clear_console:                          ; Clears the console and puts the cursor at the top left.
        say "\e[2J\e[H"
        return

move_cursor:                            ; Puts the cursor at column s0 of row s1. Both count from 0.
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

; Sets the ink to s0 and the paper to s1, each ANSI_BLACK to ANSI_WHITE, perhaps + ANSI_BRIGHT.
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
