; Shorthand for common runs of instructions, and the macros that build the dictionary.

.macro get variable                     ; ( -- n )
        lit variable @
.endm

.macro put variable                     ; ( n -- )
        lit variable !
.endm

.macro assign variable, value
        lit value put variable
.endm

.macro add_to variable                  ; ( n -- )
        get variable + put variable
.endm

.macro increment variable
        get variable 1+ put variable
.endm

.macro decrement variable
        get variable 1- put variable
.endm

.macro over                             ; ( a b -- a b a )
        push dup pop swap
.endm

.macro rot                              ; ( a b c -- b c a )
        push swap pop swap
.endm

.macro nip                              ; ( a b -- b )
        swap drop
.endm

.macro negate
        lit -1 *
.endm

.macro field offset                     ; ( header -- n )
        lit offset + @
.endm

.macro if_zero target                   ; ( n -- )
        lit 0 =jump target
.endm

.macro if_not_zero target               ; ( n -- )
        lit 0 !jump target
.endm

.macro if_outside least, most, target   ; ( n -- n )
        dup lit least <jump target
        dup lit most >jump target
.endm

.macro jump_to_top                      ; ( address -- ) RETURN resumes one past the address that it pops.
        1- push return
.endm

.macro send value, port
        lit value lit port out
.endm

.macro query question                   ; ( -- answer )
        send question, QUERY_PORT
        wait lit QUERY_PORT in
.endm

; Prints a text. See print_text for the codes that change its colour.
.macro say message
        lit .message call print_text
        jump .after
.message: .string message
.after:
.endm

; Explains a mistake and goes back to the prompt, from any depth of calls.
.macro fail message
        lit .message jump report_mistake
.message: .string message
.endm

; ---- The dictionary. Each of these macros makes a header, and the word's code follows it. Whoever runs a word first
; ---- checks the stack against `takes`, so the code need not.

.set previous_word, 0

.macro header flags, name, takes, gives, help
.start: .word previous_word, flags, takes, gives, .code, .help
        .string name
.help:  .string help
.code:
.set previous_word, .start
.endm

.macro word name, takes, gives, help
        header 0, name, takes, gives, help
.endm

; Its code must have no jumps, and ends at the first RETURN.
.macro inline name, takes, gives, help
        header INLINE, name, takes, gives, help
.endm

.macro immediate name, help
        header IMMEDIATE, name, 0, 0, help
.endm

; A word that writes code into the open definition.
.macro compiling name, help
        header IMMEDIATE|COMPILE_ONLY, name, 0, 0, help
.endm

.macro constant name, value, help
        inline name, 0, 1, help
        lit value return
.endm
