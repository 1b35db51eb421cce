; Stack words that the processor lacks. They are macros, written like instructions:
;
;       lit 7 lit 2 over over modulo            ; leaves 7 2 1
;
; A comment such as ( a b -- b a ) shows the data stack before and after, with its top on the right. Every routine in
; these libraries takes its arguments from that stack and leaves its results there.

.macro over                                     ; ( a b -- a b a )
        push dup pop swap
.endm

.macro rot                                      ; ( a b c -- b c a )
        push swap pop swap
.endm

.macro nip                                      ; ( a b -- b )
        swap drop
.endm

.macro tuck                                     ; ( a b -- b a b )
        dup push swap pop
.endm

.macro dup2                                     ; ( a b -- a b a b )
        over over
.endm

.macro drop2                                    ; ( a b -- )
        drop drop
.endm

.macro negate                                   ; ( a -- -a )
        lit -1 *
.endm

.macro divide                                   ; ( a b -- quotient )
        /mod nip
.endm

.macro modulo                                   ; ( a b -- remainder )
        /mod drop
.endm

; ( address -- ) Calls a routine whose address was computed. Only `return` can go to such an address, and it resumes
; one cell past what it pops.
.macro execute
        lit .back-1 push
        1- push return
.back:
        .returns
.endm
