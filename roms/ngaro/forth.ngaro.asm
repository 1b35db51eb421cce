; Title: Forth
; About: Teach the machine new words, and draw with a turtle. Each word is compiled to native Ngaro code.
; Controls: Type a line and press Enter. Tab recalls it, Esc stops a program. Try: help
; Touch controls: Tap to type a line. Tab recalls it, Escape stops a program. Try: help
; Touch buttons: typing Escape Tab
;
; Forth's stack is the machine's data stack, and a Forth word is an ordinary subroutine. A comment such as
; ( a b -- sum ) shows what a routine takes from the stack and what it leaves there, with the top on the right.

        jump start

.include "forth/layout.asm"
.include "forth/macros.asm"

.include "forth/screen.asm"
.include "forth/text.asm"
.include "forth/keyboard.asm"
.include "forth/guards.asm"
.include "forth/dictionary.asm"
.include "forth/interpreter.asm"
.include "forth/compiler.asm"

.include "forth/stack.asm"
.include "forth/arithmetic.asm"
.include "forth/memory.asm"
.include "forth/defining.asm"
.include "forth/control.asm"
.include "forth/printing.asm"
.include "forth/drawing.asm"
.include "forth/turtle.asm"
.include "forth/devices.asm"
.include "forth/help.asm"

; A saved image starts here too, with the user's words but with a blank screen and blank scratch memory.
start:  call abandon_definition
        call forget_keys
        call unlock_card
        call paint_paper
        call clear_text
        call go_home
        call welcome
        jump prompt

newest_word:    .word previous_word
code_pointer:   .word kernel_end
data_pointer:   .word DATA_START

kernel_end:
