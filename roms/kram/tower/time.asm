; The passing of frames: buttons, pauses and falling rubble.

ANY_BUTTON = 2 * MOUSE_MIDDLE - 1
RUBBLE_SPEED = 2                        ; Pixels a frame.

.macro pause frames
        MOV $A frames
        call wait
.endm

; Shows A frames and sets the E flag. If a button goes down first, it clears the flag and returns.
routine wait
        MOV count $A
.frame: draw_picture
        next_frame
        PEEK $A rubble_y
        CMP $A HEIGHT
        BEQ .read_buttons
        ADD $A RUBBLE_SPEED
        POKE $A rubble_y
.read_buttons:
        get_pressed $A, ANY_BUTTON
        CMP $A 0
        return_unless_equal
        advance count, -1
        CMP count 0
        BNE .frame
        return
