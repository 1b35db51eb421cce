; Shows a picture while a or b is held, and the console otherwise.
.include "card"
.include "print"

        print "console"
text:   show_console
frame:  next_frame
        jump_unless_held PAD_A | PAD_B, text
        show_screen picture, 2, 2
        store CARD_TONE, 60
        JMP frame

        .org #100
picture: .byte #e0, 0, 0, #1c
