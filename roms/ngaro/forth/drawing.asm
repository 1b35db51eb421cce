; Words that draw in the picture. Whatever falls outside it is clipped.

PICTURE         = SCREEN + PICTURE_LEFT
REACH           = 10_000                ; the largest coordinate or size, which keeps the sums within 32 bits

ink:            .word 0y111_111_00
kept_bits:      .word 0                 ; 255 makes drawing flip pixels, so that drawing again undoes it

; ( n -- n )
require_in_reach:
        if_outside -REACH, REACH, .too_far
        return
.too_far:
        fail "that is too far. Drawing reaches from -10000 to 10000."

; ( x y -- x y )
require_point:
        call require_in_reach swap call require_in_reach swap return

; ( x y -- address )
pixel_address:
        lit SCREEN_WIDTH * + lit PICTURE + return

word "page", 0, 0, "Clears the picture, and sends the turtle home."
; Clearing every row takes more than a frame, so only those marked in USED_ROWS are cleared.
page:   lit 0
.row:   dup field USED_ROWS if_zero .clean
        lit 0 over lit USED_ROWS + !
        lit 0 over call pixel_address lit PICTURE_WIDTH lit 0 call fill_cells
.clean: 1+ dup lit PICTURE_HEIGHT <jump .row
        drop call go_home
        assign turtle_shown, 0
        return

word "colour", 1, 0, "( colour -- ) Sets the colour for drawing: 0 to 255, or a name such as red."
set_ink:
        lit 255 and put ink
        return
word "color", 1, 0, "( colour -- ) The same as colour."
        jump set_ink

word "plot", 2, 0, "( x y -- ) Draws a dot. 0 0 is the top left."
plot:   if_outside 0, PICTURE_HEIGHT-1, drop_two
        swap if_outside 0, PICTURE_WIDTH-1, drop_two
        swap lit 1 over lit USED_ROWS + !
        call pixel_address
        dup @ get kept_bits and get ink xor swap !
        return

word "pixel", 2, 1, "( x y -- colour ) Reads a dot. Outside the picture it is 0."
pixel:  if_outside 0, PICTURE_HEIGHT-1, .outside
        swap if_outside 0, PICTURE_WIDTH-1, .outside
        swap call pixel_address @ return
.outside:
        drop drop jump false

word "line", 4, 0, "( x1 y1 x2 y2 -- ) Draws a line."
        call require_point push push call require_point pop pop
; Takes a step for each pixel of the longer side, with 16 bits of fraction in x and y.
line:   rot dup call .middle put .y - put .y_step
        swap dup call .middle put .x - put .x_step
        get .x_step call absolute get .y_step call absolute call maximum
        dup lit .x_step call .divide
        dup lit .y_step call .divide
.dot:   get .x lit 16 >> get .y lit 16 >> call plot
        get .x_step add_to .x
        get .y_step add_to .y
        0; 1- jump .dot
.middle:
        lit 16 << lit 0x8000 + return
; ( steps variable -- )
.divide:
        dup push @ lit 16 << swap lit 1 call maximum /mod nip pop !
        return
.x:     .word 0
.y:     .word 0
.x_step: .word 0
.y_step: .word 0

; ( start size limit -- start size ) Keeps the part between 0 and the limit. The size may end up negative.
clip:   push over + pop call minimum
        swap lit 0 call maximum swap over - return

word "box", 4, 0, "( x y width height -- ) Fills a rectangle."
        call require_point push push call require_point pop pop
box:    rot swap lit PICTURE_HEIGHT call clip
        over lit USED_ROWS + over lit 1 call fill_cells
        push push
        lit PICTURE_WIDTH call clip
        swap pop call pixel_address swap pop get ink jump fill_rectangle

centre_x:       .word 0
centre_y:       .word 0

; ( x y radius action -- ) Walks an eighth of a circle, and calls action ( across up -- ) for each point and for its
; mirror image, which makes a quarter.
walk_circle:
        put .action
        call require_in_reach put .across
        call require_point put centre_y put centre_x
        get .across dup 1+ * put .limit
        assign .up, 0
.point: get .up get .across >jump done
        get .across get .up call .act
        get .up get .across call .act
        increment .up
        get .across dup * get .up dup * + get .limit 1+ <jump .point
        decrement .across
        jump .point
.act:   get .action jump_to_top
.action: .word 0
.across: .word 0
.up:    .word 0
.limit: .word 0

word "circle", 3, 0, "( x y radius -- ) Draws a ring."
circle: lit .four_dots jump walk_circle
.four_dots:
        over over call .two_dots negate
.two_dots:
        get centre_y + over get centre_x + over call plot
        swap negate get centre_x + swap jump plot

word "disc", 3, 0, "( x y radius -- ) Fills a circle."
disc:   lit .two_rows jump walk_circle
.two_rows:
        over over call .row negate
.row:   get centre_y + over negate get centre_x + swap
        rot dup + 1+ lit 1 jump box

constant "width", PICTURE_WIDTH, "( -- 400 ) The width of the picture."
constant "height", PICTURE_HEIGHT, "( -- 480 ) The height of the picture."

word "hue", 1, 1, "( n -- colour ) A colour of the rainbow, which comes round every 24."
hue:    lit .count call wrap field .rainbow return
.rainbow:
        .word 0xE0, 0xE8, 0xEC, 0xF0, 0xF4, 0xF8, 0xFC, 0xBC, 0x7C, 0x1C, 0x1D, 0x1E
        .word 0x1F, 0x1B, 0x17, 0x13, 0x2F, 0x4B, 0x67, 0x83, 0xA3, 0xE3, 0xE2, 0xE1
.count = $ - .rainbow

; ( n period -- remainder ) The remainder is never negative.
wrap:   dup push /mod drop pop dup push + pop /mod drop return

.macro colour name, value
        constant name, value, "( -- colour ) A colour, for the word colour."
.endm

colour "black", 0y000_000_00
colour "grey", 0y100_100_10
colour "white", 0y111_111_11
colour "red", 0y111_000_00
colour "orange", 0y111_100_00
colour "yellow", 0y111_111_00
colour "green", 0y000_111_00
colour "cyan", 0y000_111_11
colour "blue", 0y001_010_11
colour "purple", 0y100_000_11
colour "pink", 0y111_100_11
