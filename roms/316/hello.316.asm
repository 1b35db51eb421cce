; Title: Hello
; About: A robot strolls by to say hello. A short program to read first: a picture, a loop and the keypad.
; Controls: Left and right make the robot walk. Up or down makes it stop and wave.
; Touch buttons: arrows
        .radix 10
        .include "pictures"

        .data
heading: .number 2, direction_right
wanted: .space 2
clock:  .space 4                        ; Counts frames.
pose:   .space 2                        ; Bit 0 swings the limbs; bit 1 is for waving.
        .align 4 * 16 * 16
robot:  .image "hello/robot.png"        ; Four poses of 16 by 16, each with a dark edge that wipes the last one.

        .data screen                    ; The screen is memory like any other, so the greeting needs no code.
        .image "hello/greeting.png"

        .text
        move_pen 8, 30

frame:  landing                         ; Whatever a jump goes to must be a landing.
        poll                            ; Sleeps until the next frame, and perhaps brings a key.
        read_direction wanted
        jump_if_0 .tick
        copy heading, wanted, 2

.tick:  landing
        increment clock, 4
        jump_if clock, frame            ; Rest in the odd frames.
        jump_if heading + vertical, .show
        nudge pen_x, heading + backward, 7

.show:  landing
        copy pose, clock + 3, 1
        copy pose + 1, heading + vertical, 1
        draw_item robot, pose, 2, 16, 16
        jump frame
