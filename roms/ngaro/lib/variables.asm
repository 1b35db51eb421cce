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

.macro array name, count                        ; Declares `count` cells, which start as 0.
        .set after_declaration, $
        .org next_variable
name:   .space count
        .set next_variable, $
        .assert next_variable <= 6_000_000, "the variables have reached the screen"
        .org after_declaration
.endm

.macro variable name                            ; Declares one cell, which starts as 0.
        array name 1
.endm

.macro get name                                 ; ( -- n ) Reads the variable.
        lit name @
.endm

.macro put name                                 ; ( n -- ) Stores n in the variable.
        lit name !
.endm

.macro set name, value                          ; ( -- ) Stores a constant in the variable.
        lit value put name
.endm

.macro add_to name                              ; ( n -- ) Adds n to the variable.
        get name + put name
.endm

.macro increment name                           ; ( -- ) Adds 1 to the variable.
        get name 1+ put name
.endm

.macro decrement name                           ; ( -- ) Takes 1 from the variable.
        get name 1- put name
.endm

.macro get_item name                            ; ( index -- n ) Reads a cell of the array, counted from 0.
        lit name + @
.endm

.macro put_item name                            ; ( n index -- ) Stores n in a cell of the array, counted from 0.
        lit name + !
.endm

.macro take a                                   ; ( a -- ) Declares a variable and fills it from the stack.
        variable a
        put a
.endm

.macro take2 a, b                               ; ( a b -- ) Declares two variables and fills them from the stack.
        take b take a
.endm

.macro take3 a, b, c                            ; ( a b c -- ) Declares three variables and fills them from the stack.
        take c take2 a b
.endm

.macro take4 a, b, c, d                         ; ( a b c d -- ) Declares four variables and fills them from the stack.
        take d take3 a b c
.endm
