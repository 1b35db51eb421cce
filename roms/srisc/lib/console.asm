; Printing and reading on the text console.
;
;           call1 set_style, INK + BRIGHT + YELLOW
;           print "Your name? "
;           call2 read_line, name, 20

        .include "strings"
        .include "card"
        jump console_end

TIMER = -12                             ; 0xFFFFFFF4
CONSOLE_INPUT = -8
CONSOLE_OUTPUT = -4
END_OF_INPUT = -1

; A style is PLAIN, or INK or PAPER plus a colour and perhaps BRIGHT.
PLAIN = 0
INK = 30
PAPER = 40
BRIGHT = 60
BLACK = 0
RED = 1
GREEN = 2
YELLOW = 3
BLUE = 4
MAGENTA = 5
CYAN = 6
WHITE = 7

console_lookahead: .word 0              ; An input word that `key_ready` has seen and `read_key` has yet to take

; Prints a string that is written in place, and keeps r0.
.macro print text
        push r0
        load_string r0, text
        gosub print_string
        pop r0
.endm

; Prints the low byte of a register.
.macro print_byte source
        put source, CONSOLE_OUTPUT
.endm

; Prints the string at r0.
print_string:
        enter
.byte:  load_byte r1, r0, 0
        if_zero r1, leave
        print_byte r1
        addi r0, r0, 1
        jump .byte

; Prints r0 in decimal, signed.
print_number:
        enter
        gosub format_number
        gosub print_string
        return

; Prints r0 as eight hex digits.
print_hex:
        enter
        move r2, r0
        loadi r3, 8
.digit: move r0, r2
        loadi r1, 28
        gosub shift_right
        load r0, r0, .digits
        print_byte r0
        muli r2, r2, 16
        count_down r3, .digit
        return
.digits: .byte "0123456789abcdef"

; Applies the style r0 to what is printed next.
set_style:
        enter
        print "\e["
        gosub print_number
        print "m"
        return

; Clears the console and puts the cursor at the top left.
clear_console:
        enter
        print "\e[2J\e[H"
        return

; Puts the cursor at column r0 of row r1. Both count from 0.
move_cursor:
        enter
        addi r2, r0, 1
        addi r0, r1, 1
        print "\e["
        gosub print_number
        print ";"
        move r0, r2
        gosub print_number
        print "H"
        return

; r0 = 1 if `read_key` would return at once, or else 0.
key_ready:
        enter
        get r0, console_lookahead
        if_nonzero r0, answer_yes
        get r0, CONSOLE_INPUT
        put r0, console_lookahead
        if_nonzero r0, answer_yes
        jump answer_no

; Sleeps until a key is typed. r0 = its byte, or END_OF_INPUT.
read_key:
        enter
.wait:  gosub key_ready
        if_nonzero r0, .take
        gosub next_frame
        jump .wait
.take:  get r1, console_lookahead
        puti 0, console_lookahead
        loadi r0, END_OF_INPUT
        if_eqi r1, 0x3FF, .done
        andi r0, r1, 0xFF
.done:  return_with r0

; Reads a line of printable ASCII, with echo and Backspace, as a string into the r1 bytes at r0.
; r0 = its length, or END_OF_INPUT if the input ended with nothing typed.
read_line:
        enter
        move r2, r0                     ; The start
        move r3, r0                     ; Where the next character goes
        add r4, r0, r1
        addi r4, r4, -1                 ; The last byte, which is kept for the 0
.key:   loadi r0, 0
        store_byte r0, r3, 0
        gosub read_key
        if_eqi r0, END_OF_INPUT, .ended
        if_eqi r0, '\n', .done
        if_eqi r0, '\b', .rub_out
        if_lti r0, ' ', .key
        if_gti r0, '~', .key
        if_ge r3, r4, .key
        print_byte r0
        store_byte r0, r3, 0
        addi r3, r3, 1
        jump .key
.rub_out:
        if_eq r3, r2, .key
        print "\b \b"
        addi r3, r3, -1
        jump .key
.ended: if_ne r3, r2, .done
        return_with r0
.done:  print "\n"
        sub r0, r3, r2
        return_with r0

console_end:
