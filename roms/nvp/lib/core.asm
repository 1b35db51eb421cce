; The stack, the calling convention, and macros for what NVP has no single instruction for. Include it before any
; code: it sets sp. Every other library includes it. Define STACK_SIZE first for a stack of other than 4096 bytes.
;
; The calling convention:
;   s0-s6   arguments, from s0 up; the result comes back in s0. A routine may change them all.
;   s7      the macros' scratch register. Never hand it to a macro.
;   r0-r7   survive a call. A routine that needs the first n starts with `enter n` and ends with `leave n`.
;   v0-v6   survive a call to a library. v7 does not.
;   fl      is 0 between statements. A comparison that fails leaves fl alone, so each is followed by its jump.
;
;   addc, subc, mulc, divc, modc   result, register, constant     arithmetic with a constant
;   storec                         constant, address
;   jump_eq, _ne, _lt, _le, _gt, _ge   left, right, target        unsigned; jump_eqc and so on take a constant right
;   jump_zero, jump_nonzero        register, target
;   repeat                         counter, target                counts down, and jumps until 0 is reached
;   call1 ... call5                routine, constants...          loads the arguments and calls

.radix 10
.if !defined(STACK_SIZE)
STACK_SIZE = 4096
.endif
.alias scratch, s7

.macro with_constant operation, result, left, constant
        loadc scratch, constant
        operation result, left, scratch
.endm

.macro addc result, left, constant
        with_constant adds, result, left, constant
.endm

.macro subc result, left, constant
        with_constant subs, result, left, constant
.endm

.macro mulc result, left, constant
        with_constant muls, result, left, constant
.endm

.macro divc result, left, constant
        with_constant divs, result, left, constant
.endm

.macro modc result, left, constant
        with_constant mods, result, left, constant
.endm

.macro storec constant, address
        loadc scratch, constant
        stores scratch, address
.endm

; fl is an ordinary register and cjmp takes any value but 0 as true, so a difference can serve as a comparison.
.macro jump_ne left, right, target
        subs fl, left, right
        cjmp target
.endm

.macro jump_nonzero register, target
        moves register, fl
        cjmp target
.endm

.macro jump_eq left, right, target
        eqs left, right
        cjmp target
.endm

.macro jump_lt left, right, target
        lts left, right
        cjmp target
.endm

.macro jump_gt left, right, target
        gts left, right
        cjmp target
.endm

.macro jump_le left, right, target
        jump_gt left, right, .stay
        jmp target
.stay:
.endm

.macro jump_ge left, right, target
        jump_le right, left, target
.endm

.macro against_constant jump, left, constant, target
        loadc scratch, constant
        jump left, scratch, target
.endm

.macro jump_eqc left, constant, target
        against_constant jump_eq, left, constant, target
.endm

.macro jump_nec left, constant, target
        against_constant jump_ne, left, constant, target
.endm

.macro jump_ltc left, constant, target
        against_constant jump_lt, left, constant, target
.endm

.macro jump_lec left, constant, target
        against_constant jump_le, left, constant, target
.endm

.macro jump_gtc left, constant, target
        against_constant jump_gt, left, constant, target
.endm

.macro jump_gec left, constant, target
        against_constant jump_ge, left, constant, target
.endm

.macro jump_zero register, target
        jump_eqc register, 0, target
.endm

.macro repeat counter, target
        subc counter, counter, 1
        jump_nonzero counter, target
.endm

.macro call1 routine, first
        loadc s0, first
        call routine
.endm

.macro call2 routine, first, second
        loadc s1, second
        call1 routine, first
.endm

.macro call3 routine, first, second, third
        loadc s2, third
        call2 routine, first, second
.endm

.macro call4 routine, first, second, third, fourth
        loadc s3, fourth
        call3 routine, first, second, third
.endm

.macro call5 routine, first, second, third, fourth, fifth
        loadc s4, fifth
        call4 routine, first, second, third, fourth
.endm

; Applies an instruction to the register r0 + number.
.macro on_register operation, number
  .if number == 0
        operation r0
  .elif number == 1
        operation r1
  .elif number == 2
        operation r2
  .elif number == 3
        operation r3
  .elif number == 4
        operation r4
  .elif number == 5
        operation r5
  .elif number == 6
        operation r6
  .elif number == 7
        operation r7
  .else
        .error "enter and leave keep at most eight registers"
  .endif
.endm

.macro enter count
  .rept count, number
        on_register push, number
  .endr
.endm

.macro leave count
  .rept count, number
        on_register pop, count - 1 - number
  .endr
        return
.endm

        loadc sp, stack
        jmp core_end
stack:  .space STACK_SIZE
core_end:
