; Drawing, sound, maps and saved data, with the same names on every machine. docs/game-library.md describes them.
; The macros change `scratch` and the flags, and use the word below the stack.

        .include "card"

CARD_DATA = CARD + 44
CARD_COMMAND = CARD + 48

.if !defined(SCREEN_MEMORY)
SCREEN_MEMORY = 0x300780                ; Where the library "screen" has it too
.endif

.macro card_prepare value
        .assert !same(value, scratch), "the macros change r6, so it cannot be an argument", value
.endm

.macro card_write register, value
        .if is_register(value)
            put value, register
        .else
            store r0, sp, -4
            .if is_variable(value)
                get r0, inside(value)
            .else
                loadi32 r0, value
            .endif
            put r0, register
            load r0, sp, -4
        .endif
.endm

.macro card_read result, register
        .if is_register(result)
            get result, register
        .elif is_variable(result)
            store r0, sp, -4
            get r0, register
            put r0, inside(result)
            load r0, sp, -4
        .else
            .error "a result goes to a register or a [variable]", result
        .endif
.endm

.macro card_jump target
        jump target
.endm

.macro card_jump_if answer, target
        get scratch, CARD_DATA
        .if answer
            if_nonzero scratch, target
        .else
            if_zero scratch, target
        .endif
.endm

.macro next_frame                       ; Shows the picture, and sleeps until the next sixtieth of a second.
        put r0, CARD_FRAME
.endm

        .include "../../card/calls.asm"
