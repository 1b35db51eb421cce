; Words for the keyboard, the mouse, time, sound and the image file.

word "key", 0, 1, "( -- character ) Waits for a key."
key:    call take_key dup if_not_zero stop_on_escape
        drop call idle
        call stop_on_right_click
        jump key

word "key?", 0, 1, "( -- flag ) Is a key waiting?"
        call peek_key call stop_on_escape if_zero false jump true

inline "joypad", 0, 1, "( -- bits ) The buttons held: 1 up, 2 down, 4 left, 8 right, 16 a, 32 b, 64 select, 128 start."
        lit PAD_PORT in return

word "mouse", 0, 2, "( -- x y ) Where the pointer is in the picture."
        lit MOUSE_X_PORT in lit PICTURE_LEFT - lit MOUSE_Y_PORT in return
word "pressed?", 0, 1, "( -- flag ) Is the left mouse button down?"
        lit BUTTONS_PORT in lit LEFT_BUTTON and negate return

word "random", 1, 1, "( n -- r ) A random number from 0 to n-1."
random: dup lit 1 <jump .no_range
        lit RANDOM_PORT in lit ~SIGN_BIT and swap /mod drop return
.no_range:
        fail "random needs a number above 0, as in 6 random"

word "frame", 0, 0, "Shows the picture, and waits for the next 60th of a second."
; The screen is then held until the next frame, so an animation can erase and redraw without flicker.
        assign animating, 1
        call repaint
        send 0, VIDEO_PORT
sleep:  send 0, FRAME_PORT
        jump stay_responsive

word "ms", 1, 0, "( n -- ) Waits for about n thousandths of a second."
pause:  call show_everything
        lit 60 lit 1000 call scale lit 1 call maximum
.frame: call sleep
        1- 0; jump .frame

word "tone", 1, 0, "( note -- ) Sounds a note until 0 tone or the end of the line. 60 is middle C."
        lit 127 and lit TONE_PORT out return

word "save", 0, 0, "Saves your words and their data. They are there when the saved image starts."
        send 1, SAVE_PORT
        wait return

word "bye", 0, 0, "Switches the machine off."
        call fresh_line
        say "\x03Goodbye.\n"
        call show_everything
        jump SCRATCH                                                    ; the machine halts beyond its code
