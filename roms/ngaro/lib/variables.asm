; Named cells, for when juggling the stack would hide what a routine does:
;
;       variable total
;       add_area: take2 .width .height          ; ( width height -- )
;               get .width get .height * add_to total
;               return
;
; A name with a dot is local to its routine. Each name is one fixed cell, so a routine that calls itself must keep
; what it needs on a stack. Variables start as 0 and take no room in the ROM; for another first value, write
; `lives: .word 3`, which works with all the macros below.

        .set next_variable, 1_000_000

.macro array name, count
        .set after_declaration, $
        .org next_variable
name:   .space count
        .set next_variable, $
        .assert next_variable <= 6_000_000, "the variables have reached the screen"
        .org after_declaration
.endm

.macro variable name
        array name 1
.endm

.macro get name                                 ; ( -- n )
        lit name @
.endm

.macro put name                                 ; ( n -- )
        lit name !
.endm

.macro set name, value                          ; ( -- )
        lit value put name
.endm

.macro add_to name                              ; ( n -- )
        get name + put name
.endm

.macro increment name                           ; ( -- )
        get name 1+ put name
.endm

.macro decrement name                           ; ( -- )
        get name 1- put name
.endm

.macro get_item name                            ; ( index -- n )
        lit name + @
.endm

.macro put_item name                            ; ( n index -- )
        lit name + !
.endm

; These declare variables and fill them from the stack. The names are in the order of the stack comment.
.macro take a
        variable a
        put a
.endm

.macro take2 a, b
        take b take a
.endm

.macro take3 a, b, c
        take c take2 a b
.endm

.macro take4 a, b, c, d
        take d take3 a b c
.endm
