; How the library "game" reaches the card. A machine's lib/game.asm includes this, after it has named the card's
; registers and SCREEN_MEMORY, and has defined `next_frame` and these macros:
;
;   card_prepare value              comes first, for each argument of a call
;   card_write register, value      the value is a constant, a register or a [variable]
;   card_read result, register      the result is a register or a [variable]
;   card_jump target
;   card_jump_if answer, target     jumps if the last command's result is that answer, 0 or 1

.radix 10

; A `_` stands for no argument.
.macro card_call number, address, a, b, c, d, e, f
        card_each card_check, address, a, b, c, d, e, f
        card_each card_argument, address, a, b, c, d, e, f
        card_write CARD_COMMAND, number
.endm

; The card takes the last argument first.
.macro card_each action, address, a, b, c, d, e, f
        action f, address==6
        action e, address==5
        action d, address==4
        action c, address==3
        action b, address==2
        action a, address==1
.endm

.macro card_check value, is_address
        .if !same(value, _)
            .assert is_address || !is_label(value), "expected a number; for what a label holds, write it in [ ]", value
            .assert is_address || !is_text(value), "expected a number, not text", value
            card_prepare value
        .endif
.endm

.macro card_argument value, is_address
        .if is_text(value)
            card_jump .after
.text:      .string value
.after:     card_write CARD_DATA, .text
        .elif !same(value, _)
            card_write CARD_DATA, value
        .endif
.endm

; The password, which makes DATA and COMMAND appear.
        card_write CARD_PAD, 'G'
        card_write CARD_PAD, 'A'
        card_write CARD_PAD, 'M'
        card_write CARD_PAD, 'E'

.include "names.asm"
.include "commands.asm"

; A released program may have its own use for a newer name, so newer names come only with an edition. The error for
; an unknown name looks through the folder edition2.
.if defined(CURIO_EDITION)
    .assert CURIO_EDITION == 1 || CURIO_EDITION == 2, "CURIO_EDITION must be 1 or 2"
    .if CURIO_EDITION >= 2
        .include "edition2/calls.asm"
        .include "edition2/drawing.asm"
        .include "edition2/input.asm"
        .include "edition2/maps.asm"
        .include "edition2/sound.asm"
        .include "edition2/disk.asm"
        .include "edition2/integers.asm"
        .include "edition2/floats.asm"
    .endif
.endif
