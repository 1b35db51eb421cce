; Strings, which end with a 0 byte, and decimal numbers.
;
;           load_string r0, "-42"
;           gosub parse_number      ; r0 = -42, r1 = 3

        .include "math"
        jump strings_end

; Puts a string among the code, and its address in a register.
.macro load_string destination, text
        loadi destination, .start
        jump .after
.start: .string text
        .align 4
.after:
.endm

; r0 = the number of bytes in the string at r0.
string_length:
        enter
        move r1, r0
.byte:  load_byte r2, r1, 0
        if_zero r2, .done
        addi r1, r1, 1
        jump .byte
.done:  sub r1, r1, r0
        return_with r1

; r0 = 1 if the strings at r0 and r1 are the same, or else 0.
strings_equal:
        enter
.byte:  load_byte r2, r0, 0
        load_byte r3, r1, 0
        if_ne r2, r3, answer_no
        if_zero r2, answer_yes
        addi r0, r0, 1
        addi r1, r1, 1
        jump .byte

; r0 = the signed number r0 as a string, which lasts until the next call.
format_number:
        enter
        loadi r1, .text
        if_lti r0, 0, .minus
        negate r0                       ; Every positive number has a negative, but not the other way round.
        jump .start
.minus: loadi r2, '-'
        store_byte r2, r1, 0
        addi r1, r1, 1
.start: loadi r3, .powers
.skip:  load r4, r3, 0                  ; No leading zeros
        if_le r0, r4, .digit
        count_up r3, 4, .units, .skip
.digit: load r4, r3, 0
        loadi r2, '0'
.count: if_gt r0, r4, .write            ; Nine subtractions at most are much quicker than a division.
        sub r0, r0, r4
        addi r2, r2, 1
        jump .count
.write: store r2, r1, 0                 ; The word's other bytes are 0, and end the string.
        addi r1, r1, 1
        count_up r3, 4, .units + 4, .digit
        loadi r0, .text
        return_with r0
.powers: .word -1000000000, -100000000, -10000000, -1000000, -100000, -10000, -1000, -100, -10
.units: .word -1
.text:  .space 16

; r0 = the number, perhaps negative, that starts the string at r0. r1 = its length, or 0 if there is no number.
parse_number:
        enter
        loadi r1, 0
        loadi r2, 0                     ; The number
        move r3, r0                     ; The place in the string
        load_byte r5, r0, 0
        if_nei r5, '-', .digit
        addi r3, r3, 1
.digit: load_byte r4, r3, 0
        addi r4, r4, -'0'
        if_lti r4, 0, .sign
        if_gti r4, 9, .sign
        muli r2, r2, 10
        add r2, r2, r4
        addi r3, r3, 1
        sub r1, r3, r0
        jump .digit
.sign:  if_nei r5, '-', .done
        negate r2
.done:  store r1, sp, SAVED_R1
        return_with r2

strings_end:
