; The console card's registers, for PEEK and POKE, and the bits of its pad.

.include "memory"

CARD_FRAME   = #ff00
CARD_PAD     = #ff01
CARD_X       = #ff02
CARD_Y       = #ff03
CARD_BUTTONS = #ff04
CARD_KEY     = #ff05
CARD_RANDOM  = #ff06
CARD_TONE    = #ff07
CARD_ADDRESS = #ff08
CARD_WIDTH   = #ff09
CARD_HEIGHT  = #ff0a

PAD_UP     = 1 << 0
PAD_DOWN   = 1 << 1
PAD_LEFT   = 1 << 2
PAD_RIGHT  = 1 << 3
PAD_A      = 1 << 4
PAD_B      = 1 << 5
PAD_SELECT = 1 << 6
PAD_START  = 1 << 7

; Shows the framebuffer at the address, which must start a page. It changes A.
.macro show_screen address, width, height
        .assert lo(address) == 0, "a framebuffer's address must be a multiple of 256"
        store CARD_ADDRESS, hi(address)
        store CARD_WIDTH, width
        store CARD_HEIGHT, height
.endm

.macro show_console                     ; Shows the text again. It changes A.
        store CARD_WIDTH, 0
.endm

.macro next_frame                       ; Shows the picture, and sleeps until the next sixtieth of a second.
        POKE $A CARD_FRAME
.endm

.macro jump_unless_held buttons, target ; Jumps if none of those PAD_ bits is held. It changes A.
        PEEK $A CARD_PAD
        AND $A buttons
        CMP $A 0
        BEQ target
.endm
