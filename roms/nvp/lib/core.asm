; The stack, the calling convention, and macros for what NVP has no single instruction for. Include it before any
; code: it sets sp. Every other library includes it. Define STACK_SIZE first for a stack of other than 4096 bytes.
;
; The calling convention:
;   s0-s6   arguments, from s0 up; the result comes back in s0. A routine may change them all.
;   s7      the macros' scratch register. Never hand it to a macro.
;   r0-r7   survive a call. A routine that needs the first n starts with `enter n` and ends with `leave n`.
;   v0-v6   survive a call to a library. v7 does not.
;   fl      is 0 between statements. A comparison that fails leaves fl alone, so each is followed by its jump.

.radix 10
.if !defined(STACK_SIZE)
STACK_SIZE = 4096
.endif
.alias scratch, s7

; Applies an instruction such as adds to the register left and a constant, by way of scratch.
.macro with_constant operation, result, left, constant
        loadc scratch, constant
        operation result, left, scratch
.endm

.macro addc result, left, constant      ; result = the register left + constant
        with_constant adds, result, left, constant
.endm

.macro subc result, left, constant      ; result = the register left - constant
        with_constant subs, result, left, constant
.endm

.macro mulc result, left, constant      ; result = the register left * constant
        with_constant muls, result, left, constant
.endm

.macro divc result, left, constant      ; result = the register left / constant, unsigned
        with_constant divs, result, left, constant
.endm

.macro modc result, left, constant      ; result = the remainder of the register left / constant, unsigned
        with_constant mods, result, left, constant
.endm

.macro storec constant, address         ; The word at the address = constant
        loadc scratch, constant
        stores scratch, address
.endm

; Jumps if two registers differ.
; fl is an ordinary register and cjmp takes any value but 0 as true, so a difference can serve as a comparison.
.macro jump_ne left, right, target
        subs fl, left, right
        cjmp target
.endm

.macro jump_nonzero register, target    ; Jumps if the register is not 0.
        moves register, fl
        cjmp target
.endm

.macro jump_eq left, right, target      ; Jumps if two registers are equal.
        eqs left, right
        cjmp target
.endm

.macro jump_lt left, right, target      ; Jumps if left < right. Both are registers, and unsigned.
        lts left, right
        cjmp target
.endm

.macro jump_gt left, right, target      ; Jumps if left > right. Both are registers, and unsigned.
        gts left, right
        cjmp target
.endm

.macro jump_le left, right, target      ; Jumps if left <= right. Both are registers, and unsigned.
        jump_gt left, right, .stay
        jmp target
.stay:
.endm

.macro jump_ge left, right, target      ; Jumps if left >= right. Both are registers, and unsigned.
        jump_le right, left, target
.endm

.macro against_constant jump, left, constant, target
        loadc scratch, constant
        jump left, scratch, target
.endm

.macro jump_eqc left, constant, target  ; Jumps if the register left equals the constant.
        against_constant jump_eq, left, constant, target
.endm

.macro jump_nec left, constant, target  ; Jumps if the register left differs from the constant.
        against_constant jump_ne, left, constant, target
.endm

.macro jump_ltc left, constant, target  ; Jumps if the register left < constant, unsigned.
        against_constant jump_lt, left, constant, target
.endm

.macro jump_lec left, constant, target  ; Jumps if the register left <= constant, unsigned.
        against_constant jump_le, left, constant, target
.endm

.macro jump_gtc left, constant, target  ; Jumps if the register left > constant, unsigned.
        against_constant jump_gt, left, constant, target
.endm

.macro jump_gec left, constant, target  ; Jumps if the register left >= constant, unsigned.
        against_constant jump_ge, left, constant, target
.endm

.macro jump_zero register, target       ; Jumps if the register is 0.
        jump_eqc register, 0, target
.endm

.macro repeat counter, target           ; Takes 1 from the counter, and jumps unless it is then 0.
        subc counter, counter, 1
        jump_nonzero counter, target
.endm

.macro call1 routine, first             ; Loads a constant into s0, and calls the routine.
        loadc s0, first
        call routine
.endm

.macro call2 routine, first, second     ; Loads constants into s0 and s1, and calls the routine.
        loadc s1, second
        call1 routine, first
.endm

; Loads constants into s0 to s2, and calls the routine.
.macro call3 routine, first, second, third
        loadc s2, third
        call2 routine, first, second
.endm

; Loads constants into s0 to s3, and calls the routine.
.macro call4 routine, first, second, third, fourth
        loadc s3, fourth
        call3 routine, first, second, third
.endm

; Loads constants into s0 to s4, and calls the routine.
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

.set core.entered, -1                   ; The count of the last `enter` above

.macro enter count                      ; Starts a routine: pushes the first `count` of r0-r7.
        .set core.entered, count
  .rept count, number
        on_register push, number
  .endr
.endm

.macro leave count                      ; Pops the registers that `enter count` pushed, and returns.
        .assert core.entered < 0 || count == core.entered, "warning: the last 'enter' above keeps another number of registers"
  .rept count, number
        on_register pop, count - 1 - number
  .endr
        return
.endm

        loadc sp, stack
        jmp core_end
stack:  .space STACK_SIZE
core_end:
