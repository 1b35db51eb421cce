; The passing of frames: buttons, pauses and falling rubble.

.macro pause frames
        MOV $A frames
        call wait
.endm

.macro wait_for_press
.again: pause 1
        BEQ .again
.endm

; Moves rubble down a row, working from the bottom so that no piece moves twice. One that lands on anything is gone.
.macro move_rubble
        point_at SCREEN + AREA
.pixel: advance $Y, -1
        PEEK $B
        CMP $B RUBBLE
        BNE .next
        MOV $A SKY
        POKE $A
        advance $Y, WIDTH
        PEEK $A
        CMP $A SKY
        BNE .landed
        POKE $B
.landed:
        advance $Y, -WIDTH
.next:  CMP $Y 0
        BNE .pixel
.endm

; Lets A frames pass, ends any sound and sets the E flag. If a button goes down first, it clears the flag and returns.
routine wait
        MOV count $A
.frame: next_frame
        PEEK $A CARD_FRAME
        AND $A 3                        ; Rubble falls in every fourth frame.
        CMP $A 0
        BNE .read_buttons
        move_rubble
.read_buttons:
        PEEK $A CARD_PAD
        PEEK $B CARD_BUTTONS
        OR $A $B
        PEEK $B .held
        POKE $A .held
        OR $A $B                        ; This differs from what was held only if something is new.
        CMP $A $B
        return_unless_equal
        advance count, -1
        CMP count 0
        BNE .frame
        POKE count CARD_TONE
        return

.held:  .byte 0
