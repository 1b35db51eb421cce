; Drawing, sound, maps and saved data, with the same names on every machine. docs/game-library.md describes them.
; The macros change A and FLG. A [variable] is a byte, and a word[variable] two bytes, high first.

.include "card"

CARD_DATA    = #ff0b
CARD_COMMAND = #ff0c
CARD_HIGH    = #ff0d

.if !defined(SCREEN_MEMORY)
SCREEN_MEMORY = 0                       ; The card's own, since 1,024 bytes have no room for a screen.
.endif

; The other arguments pass through A, so it waits in FLG.
.macro card_prepare value
        .assert !same(value, $FLG), "the macros change FLG, so it cannot be an argument", value
        .if same(value, $A) || same(value, $0)
            MOV $FLG $A
        .endif
.endm

; DATA has its high byte in HIGH. The arithmetic unit's operands, which come after HIGH, have it in the next register.
.macro card_write register, value
        .if same(value, $A) || same(value, $0)
            POKE $FLG register
        .elif is_register(value)
            POKE value register
        .elif is_variable(value)
            PEEK $A inside(value) + is_variable(value) - 1
            POKE $A register
            .if is_variable(value) == 2 && (register == CARD_DATA || register > CARD_HIGH)
                PEEK $A inside(value)
                POKE $A (register == CARD_DATA ? CARD_HIGH : register + 1)
            .endif
        .elif register != CARD_DATA && register <= CARD_HIGH || is_known(value) && value >= 0 && value <= 255
            store register, value
        .else
            .assert value >= -32768 && value <= 65535, "the value does not fit in 16 bits", value
            store register, lo(value)
            store (register == CARD_DATA ? CARD_HIGH : register + 1), hi(value)
        .endif
.endm

.macro card_read result, register
        PEEK $A register
        .if is_register(result)
            MOV result $A
        .elif is_variable(result)
            POKE $A inside(result) + is_variable(result) - 1
            .if is_variable(result) == 2 && (register == CARD_DATA || register > CARD_HIGH)
                PEEK $A (register == CARD_DATA ? CARD_HIGH : register + 1)
                POKE $A inside(result)
            .elif is_variable(result) == 2
                store inside(result), 0
            .endif
        .else
            .error "a result goes to a register or a [variable]", result
        .endif
.endm

.macro card_jump target
        JMP target
.endm

.macro card_jump_if answer, target
        PEEK $A CARD_DATA
        CMP $A answer
        BEQ target
.endm

.include "../../card/calls.asm"
