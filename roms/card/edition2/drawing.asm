; Edition 2 of the library "game": drawing.

.radix 10

TEXT_PROPORTIONAL = 8
TEXT_OWN_COLOURS = 16

PATTERN_SOLID = 0y1111_1111_1111_1111
PATTERN_THREE_QUARTERS = 0y1111_1010_1111_1010
PATTERN_HALF = 0y1010_0101_1010_0101
PATTERN_QUARTER = 0y1010_0000_1010_0000
PATTERN_STRIPES = 0y1100_0110_0011_1001

; Tells the card the edition, so that a negative size draws nothing.
        card_call 80, 0, 2, _, _, _, _, _

; Shapes

; Draws an ellipse's outline. x and y are the middle.
.macro draw_ellipse x, y, radius_x, radius_y, colour
        card_call 87, 0, x, y, radius_x, radius_y, colour, _
.endm

; Fills an ellipse. x and y are the middle.
.macro fill_ellipse x, y, radius_x, radius_y, colour
        card_call 88, 0, x, y, radius_x, radius_y, colour, _
.endm

; Fills a triangle. Two that share an edge neither overlap nor leave a gap.
.macro fill_triangle x1, y1, x2, y2, x3, y3, colour
        card_long_call 89, 0, x1, y1, x2, y2, x3, y3, colour, _, _, _
.endm

; Later `fill_` shapes draw only where a pattern of 4x4 has its bits, row by row from the top bit of 16.
.macro set_pattern pattern
        card_call 85, 0, pattern, _, _, _, _, _
.endm

; Sprites

; Draws a sprite with its middle at x, y: flipped, then scaled, and turned clockwise.
.macro draw_sprite_turned x, y, sheet, sprite, flips, degrees, percent
        card_long_call 90, 3, x, y, sheet, sprite, flips, degrees, percent, _, _, _
.endm

; Stretches a part of a sheet into a box. The part has across x down pixels, from left, top in the sheet's PNG.
.macro draw_stretched x, y, width, height, sheet, left, top, across, down, flips
        card_long_call 91, 5, x, y, width, height, sheet, left, top, across, down, flips
.endm

; Sets corner 1, 2 or 3 for `draw_textured_triangle`. u and v are its place in the sprite, in sixteenths of a pixel.
; The depth is its distance from the eye, at least 1.
.macro set_corner corner, x, y, u, v, depth
        card_call 92, 0, corner, x, y, u, v, depth
.endm

; Covers the triangle of the three corners with a sprite, in perspective. The sprite repeats in both directions.
.macro draw_textured_triangle sheet, sprite
        card_call 93, 1, sheet, sprite, _, _, _, _
.endm

; Later drawing goes into this sprite, which starts without a camera or clipping.
.macro draw_into sheet, sprite
        card_call 86, 1, sheet, sprite, _, _, _, _
.endm

; Ends `draw_into`. The screen has its camera and its clipping again.
.macro draw_into_screen
        draw_into 0, 0
.endm

; Colours

; Later drawing puts the colour `to` in place of `from`.
.macro swap_colour from, to
        card_call 81, 0, from, to, _, _, _, _
.endm

; Later drawing puts the colour `to` in place of every other, as for a flash or a shadow.
.macro swap_all_colours to
        card_call 82, 0, to, _, _, _, _, _
.endm

; Undoes all swaps of colours.
.macro reset_swaps
        card_call 83, 0, _, _, _, _, _, _
.endm

; Shows the whole picture so many percent of the way to one colour. 0 ends the fade.
.macro set_fade red, green, blue, percent
        card_call 84, 0, red, green, blue, percent, _, _
.endm

; Text

; Later text has a sheet's sprites as its characters, which the text `characters` lists. With "", they follow ASCII
; from the space on. Sheet 0 brings back the built-in fonts.
.macro use_font sheet, characters
        card_check sheet, 1
        card_check characters, 1
        card_argument characters, 1
        card_argument sheet, 1
        card_write CARD_COMMAND, 94
.endm

; result = the width of the text's longest line, in the present font and style.
.macro get_text_width result, text
        card_call 95, 1, text, _, _, _, _, _
        card_read result, CARD_DATA
.endm
