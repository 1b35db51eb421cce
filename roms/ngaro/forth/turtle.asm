; Turtle graphics. The turtle's place is kept in fractions of a pixel, so that a path of many steps still closes.

UNIT            = 10_000                ; a pixel, and also the sine of a right angle
MARKER_SIZE     = 11

turtle_x:       .word 0
turtle_y:       .word 0
heading:        .word 0                 ; degrees clockwise from straight up
pen_is_down:    .word 1
turtle_shown:   .word 1

; The sines of 0 to 90 degrees, which the assembler works out from five terms of the Taylor series.
sines:  ONE = 100_000_000
        .rept 91, degrees
        .angle = degrees * 314_159_265 / 180
        .square = .angle * .angle / ONE
        .inner = ONE - .square * (ONE - .square / 72) / ONE / 42
        .outer = ONE - .square * (ONE - .square * .inner / ONE / 20) / ONE / 6
        .word (.angle * .outer / ONE * UNIT + ONE / 2) / ONE
        .endr

word "sin", 1, 1, "( degrees -- n ) The sine, times 10000."
sine:   lit 360 call wrap
        dup lit 180 <jump .upper_half
        lit 180 - call .upper_half negate return
.upper_half:
        lit 180 over - call minimum field sines return

word "cos", 1, 1, "( degrees -- n ) The cosine, times 10000."
cosine: lit 360 call wrap lit 90 + jump sine

; ( fine -- pixels ) Rounds to the nearest. The offset keeps the dividend positive.
to_pixels:
        lit (4*REACH*UNIT + UNIT/2) + lit UNIT /mod nip lit 4*REACH - return

; ( fine_x fine_y -- x y )
to_point:
        swap call to_pixels swap jump to_pixels

; ( distance degrees -- fine_x fine_y ) The place that far from the turtle, turned that much from its heading.
place_ahead:
        get heading + over over call sine * get turtle_x +
        rot rot call cosine * negate get turtle_y + return

; ( fine_x fine_y -- )
place_turtle:
        put turtle_y put turtle_x
        assign turtle_shown, 1
        return

word "forward", 1, 0, "( distance -- ) Moves the turtle, which draws if its pen is down."
forward:
        call require_in_reach lit 0 call place_ahead
        over over call to_point call require_point
        get pen_is_down if_zero .no_line
        get turtle_x get turtle_y call to_point call line
        jump place_turtle
.no_line:
        drop drop jump place_turtle

word "back", 1, 0, "( distance -- ) Moves the turtle backwards."
        negate jump forward

word "right", 1, 0, "( degrees -- ) Turns the turtle clockwise."
turn:   lit 360 call wrap get heading + lit 360 call wrap put heading
        assign turtle_shown, 1
        return

word "left", 1, 0, "( degrees -- ) Turns the turtle anticlockwise."
        negate jump turn

word "penup", 0, 0, "Lets the turtle move without drawing."
        assign pen_is_down, 0
        return
word "pendown", 0, 0, "Makes the turtle draw as it moves."
lower_pen:
        assign pen_is_down, 1
        return

word "goto", 2, 0, "( x y -- ) Puts the turtle there, without drawing."
go_to:  call require_point swap lit UNIT * swap lit UNIT * jump place_turtle

word "home", 0, 0, "Puts the turtle in the middle, facing up, with its pen down."
go_home:
        assign heading, 0
        call lower_pen
        lit PICTURE_WIDTH/2 lit PICTURE_HEIGHT/2 jump go_to

; Draws the turtle as an arrowhead by flipping pixels, so a second call takes it away.
flip_turtle:
        get turtle_shown 0; drop
        get ink
        assign ink, 255
        assign kept_bits, 255
        lit 0 lit 140 call .side
        lit 140 lit 220 call .side
        lit 220 lit 0 call .side
        assign kept_bits, 0
        put ink
        return
; ( degrees degrees -- ) The corner is flipped once more, since two sides share it.
.side:  push call .corner over over call plot pop call .corner jump line
.corner:
        lit MARKER_SIZE swap call place_ahead jump to_point
