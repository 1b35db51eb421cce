; Drawing, sound, maps and saved data, with the same names on every machine. docs/game-library.md describes them.
; The macros change `scratch`.

.include "card"
.radix 10

CARD_DATA = CARD_FRAME + 44
CARD_COMMAND = CARD_FRAME + 48

.if !defined(SCREEN_MEMORY)
SCREEN_MEMORY = 0xA0000                 ; The largest screen ends just below 1 MiB.
.endif

.macro card_prepare value
        .assert !same(value, scratch), "the macros change s7, so it cannot be an argument", value
.endm

.macro card_write register, value
        .if is_register(value)
            stores value, register
        .elif is_variable(value)
            loads scratch, inside(value)
            stores scratch, register
        .else
            storec value, register
        .endif
.endm

.macro card_read result, register
        .if is_register(result)
            loads result, register
        .elif is_variable(result)
            loads scratch, register
            stores scratch, inside(result)
        .else
            .error "a result goes to a register or a [variable]", result
        .endif
.endm

.macro card_jump target
        jmp target
.endm

.macro card_jump_if answer, target
        loads fl, CARD_DATA
        .if answer
            cjmp target
        .else
            cjmp .done
            jmp target
        .endif
.done:
.endm

.macro next_frame                       ; Shows the picture, and sleeps until the next sixtieth of a second.
        stores scratch, CARD_FRAME
.endm

.include "../../card/calls.asm"
