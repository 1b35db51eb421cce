; The calling convention, and the instructions that SimpleRISC lacks. Every other library includes this one.
;
;   r0-r5    Arguments and results, from r0 up. A routine keeps every one that is not a result.
;   scratch  r6. Any macro may change it, and the flags.
;   sp       r7, the stack pointer. The stack grows down from STACK_TOP.
;
;           .include "core"
;           call1 double, 21        ; r0 = 42
;           halt
;   double: enter
;           add r0, r0, r0
;           return_with r0

.alias scratch, r6
.alias sp, r7

STACK_TOP = 0x300000

; Arithmetic. As in LOADI, a final i marks a constant of up to 23 bits.

.macro move destination, source         ; destination = source
        or destination, source, source
.endm

.macro loadi32 destination, value       ; destination = a constant of up to 32 bits
        .assert value >= -0x80000000 && value <= 0xFFFFFFFF, "the value does not fit in 32 bits"
        loadi16 destination, value & 0xFFFF
        loadi16h destination, value >> 16 & 0xFFFF
.endm

.macro addi destination, source, value  ; destination = source + value
        loadi scratch, value
        add destination, source, scratch
.endm

.macro andi destination, source, value  ; destination = source & value
        loadi scratch, value
        and destination, source, scratch
.endm

.macro negate register                  ; register = -register
        loadi scratch, 0
        sub register, scratch, register
.endm

; destination = source * factor. It doubles and adds, by the bits of a positive factor that is defined above.
.macro muli destination, source, factor
        .assert factor > 0 && factor < 1 << 23, "the factor must be positive and fit in 23 bits"
        move scratch, source
        move destination, source
        .rept 22, step
            .if factor >> (22 - step)
                add destination, destination, destination
                .if factor >> (21 - step) & 1
                    add destination, destination, scratch
                .endif
            .endif
        .endr
.endm

; Memory. A variable is the label of a word.

.macro get destination, variable        ; destination = the word at the label
        loadi destination, variable
        load destination, destination, 0
.endm

.macro put source, variable             ; The word at the label = the register source
        loadi scratch, variable
        store source, scratch, 0
.endm

.macro puti value, variable             ; The word at the label = a constant
        store r0, sp, -4                ; Nothing interrupts, so the word below the stack is safe for a moment.
        loadi r0, value
        put r0, variable
        load r0, sp, -4
.endm

.macro increase variable, amount        ; Adds a constant to the word at the label.
        store r0, sp, -4
        get r0, variable
        addi r0, r0, amount
        put r0, variable
        load r0, sp, -4
.endm

; destination = the byte at base + offset, from 0 to 255.
.macro load_byte destination, base, offset
        load destination, base, offset
        andi destination, destination, 0xFF
.endm

; The byte at base + offset = the low byte of source.
; Only whole words can be stored, but at any address: store one, then put back the three bytes that it spoilt.
.macro store_byte source, base, offset
        load scratch, base, offset + 1
        store source, base, offset
        store scratch, base, offset + 1
.endm

; Conditional jumps, all signed. After a CMP the branches ignore their register, so r0 stands in.

.macro if_zero register, target         ; Jumps if the register is 0.
        branch register, target
.endm

.macro if_nonzero register, target      ; Jumps if the register is not 0.
        branch register, .skip
        jump target
.skip:
.endm

; Defines a jump that compares two registers, and one that compares a register with a constant.
.macro define_condition with_register, with_constant, instruction, or_equal
    .macro with_register left, right, target
        cmp left, right
        instruction r0, target
        .if or_equal
            beq r0, target
        .endif
    .endm
    .macro with_constant left, value, target
        loadi scratch, value
        with_register left, scratch, target
    .endm
.endm

        define_condition if_eq, if_eqi, beq, 0          ; Jumps if left = right. With i, right is a constant.
        define_condition if_ne, if_nei, bne, 0          ; Jumps if left != right. With i, right is a constant.
        define_condition if_lt, if_lti, blt, 0          ; Jumps if left < right, signed. With i, right is a constant.
        define_condition if_le, if_lei, blt, 1          ; Jumps if left <= right, signed. With i, right is a constant.
        define_condition if_gt, if_gti, bgt, 0          ; Jumps if left > right, signed. With i, right is a constant.
        define_condition if_ge, if_gei, bgt, 1          ; Jumps if left >= right, signed. With i, right is a constant.

; Jumps if a variable has any of the bits of a mask.
.macro if_any variable, mask, target
        store r0, sp, -4
        get r0, variable
        andi scratch, r0, mask
        load r0, sp, -4
        if_nonzero scratch, target
.endm

; The ends of loops.

; Adds the constant step to the counter, and jumps if it is then below the constant limit.
.macro count_up counter, step, limit, target
        addi counter, counter, step
        if_lti counter, limit, target
.endm

.macro count_down counter, target       ; Takes 1 from the counter, and jumps if it is then above 0.
        addi counter, counter, -1
        if_gti counter, 0, target
.endm

.macro halt                             ; Ends the program, by jumping to itself.
        jump $
.endm

; The stack and calls.

.macro push source                      ; Puts a register on the stack.
        addi sp, sp, -4
        store source, sp, 0
.endm

.macro pop destination                  ; Takes the top of the stack into a register.
        load destination, sp, 0
        addi sp, sp, 4
.endm

; Calls a routine within 64 KiB. The return address travels in scratch until `enter` saves it.
.macro gosub routine
        loadi scratch, .back
        jump routine
.back:  .returns
.endm

.macro call1 routine, first             ; Loads a constant into r0, and calls the routine.
        loadi r0, first
        gosub routine
.endm

.macro call2 routine, first, second     ; Loads constants into r0 and r1, and calls the routine.
        loadi r1, second
        call1 routine, first
.endm

; Loads constants into r0 to r2, and calls the routine.
.macro call3 routine, first, second, third
        loadi r2, third
        call2 routine, first, second
.endm

; Loads constants into r0 to r3, and calls the routine.
.macro call4 routine, first, second, third, fourth
        loadi r3, fourth
        call3 routine, first, second, third
.endm

; Loads constants into r0 to r4, and calls the routine.
.macro call5 routine, first, second, third, fourth, fifth
        loadi r4, fifth
        call4 routine, first, second, third, fourth
.endm

; What `enter` leaves on the stack. `load r3, sp, SAVED_R0` reads the first argument again, and
; `store r3, sp, SAVED_R1` gives a second result.
SAVED_R0 = 0
SAVED_R1 = 4
SAVED_R2 = 8
SAVED_R3 = 12
SAVED_R4 = 16
SAVED_R5 = 20
SAVED_RETURN = 24
SAVED_SIZE = 28

.macro each_saved_register instruction
        instruction r0, sp, SAVED_R0
        instruction r1, sp, SAVED_R1
        instruction r2, sp, SAVED_R2
        instruction r3, sp, SAVED_R3
        instruction r4, sp, SAVED_R4
        instruction r5, sp, SAVED_R5
.endm

; Starts a routine, which must pop all that it pushes before it returns.
.macro enter
        store scratch, sp, SAVED_RETURN - SAVED_SIZE
        addi sp, sp, -SAVED_SIZE
        each_saved_register store
.endm

; Ends a routine. `leave` is a label, so `if_zero r0, leave` returns early.
.macro return
        jump leave
.endm

; Ends a routine with a result, which the caller finds in r0.
.macro return_with source
        store source, sp, SAVED_R0
        return
.endm

        loadi sp, STACK_TOP
        jump core_end

; Jump here to return from a routine with r0 = 1.
answer_yes:
        loadi r0, 1
        return_with r0
; Jump here to return from a routine with r0 = 0.
answer_no:
        loadi r0, 0
        return_with r0

; Jump here to return from a routine, with r0 to r5 as `enter` saved them.
leave:  each_saved_register load
        addi sp, sp, SAVED_SIZE
        load scratch, sp, SAVED_RETURN - SAVED_SIZE
        call scratch

core_end:
