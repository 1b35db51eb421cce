; Drawing, sound, maps and saved data, with the same names on every machine. docs/game-library.md describes them.
; Ngaro has no registers. In their place, the word `stack` takes an argument from the stack, or leaves a result there:
;
;       lit 10 lit 20  draw_pixel stack, stack, COLOUR_RED      ; at x = 10, y = 20

        .include "stack"
        .include "flow"

CARD_FRAME      = 16
CARD_PAD        = 17
CARD_X          = 18
CARD_Y          = 19
CARD_BUTTONS    = 20
CARD_KEY        = 21
CARD_RANDOM     = 22
CARD_TONE       = 23
CARD_DATA       = 27
CARD_COMMAND    = 28

.if !defined(SCREEN_MEMORY)
SCREEN_MEMORY   = 6_000_000             ; Where the machine's own screen is
.endif

.macro card_prepare value
.endm

.macro card_write register, value
        .if is_variable(value)
            lit inside(value) @
        .elif !same(value, stack)
            lit value
        .endif
        lit register out
.endm

.macro card_read result, register
        lit register in
        .if is_variable(result)
            lit inside(result) !
        .elif !same(result, stack)
            .error "a result goes to the stack or a [variable]", result
        .endif
.endm

.macro card_jump target
        jump target
.endm

.macro card_jump_if answer, target
        lit CARD_DATA in lit answer =jump target
.endm

.macro next_frame                               ; Shows the picture, and sleeps until the next sixtieth of a second.
        lit 0 lit CARD_FRAME out
.endm

        .include "../../card/calls.asm"
