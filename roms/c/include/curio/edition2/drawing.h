// Edition 2 of curio.h: drawing.

#ifndef CURIO_EDITION2_DRAWING_H
#define CURIO_EDITION2_DRAWING_H

#include <curio/content.h>
#include <stdbool.h>

enum { TEXT_PROPORTIONAL = 8, TEXT_OWN_COLOURS = 16 };
enum {
  PATTERN_SOLID = 0xFFFF,
  PATTERN_THREE_QUARTERS = 0xFAFA,
  PATTERN_HALF = 0xA5A5,
  PATTERN_QUARTER = 0xA0A0,
  PATTERN_STRIPES = 0xC639,
};

/// BLANK_SHEET(canvas, width, height): one sprite to draw into. A third number names a colour that is not drawn, and
/// fills the sprite with it.
#define BLANK_SHEET(name, ...)                \
  CURIO_NOTE("Blank", name, "", __VA_ARGS__); \
  extern const Sheet name[] __asm__("content." #name)

// Shapes

/// Draws an ellipse's outline. x and y are the middle.
CURIO_INLINE void draw_ellipse(int x, int y, int radius_x, int radius_y, int colour) {
  CURIO_COMMAND_5(87, x, y, radius_x, radius_y, colour);
}
/// Fills an ellipse. x and y are the middle.
CURIO_INLINE void fill_ellipse(int x, int y, int radius_x, int radius_y, int colour) {
  CURIO_COMMAND_5(88, x, y, radius_x, radius_y, colour);
}
/// Fills a triangle. Two that share an edge neither overlap nor leave a gap.
CURIO_INLINE void fill_triangle(int x1, int y1, int x2, int y2, int x3, int y3, int colour) {
  CURIO_COMMAND_7(89, x1, y1, x2, y2, x3, y3, colour);
}
/// Later `fill_` shapes draw only where a pattern of 4x4 has its bits, row by row from the top bit of 16.
CURIO_INLINE void set_pattern(int pattern) { CURIO_COMMAND_1(85, pattern); }

// Sprites

/// Draws a sprite with its middle at x, y: flipped, then scaled, and turned clockwise.
CURIO_INLINE void draw_sprite_turned(int x, int y, const Sheet* sheet, int sprite, int flips, int degrees,
                                     int percent) {
  CURIO_COMMAND_7(90, x, y, sheet, sprite, flips, degrees, percent);
}
/// Stretches a part of a sheet into a box. The part has across x down pixels, from left, top in the sheet's PNG.
CURIO_INLINE void draw_stretched(int x, int y, int width, int height, const Sheet* sheet, int left, int top, int across,
                                 int down, int flips) {
  CURIO_ARGUMENT(flips);
  CURIO_ARGUMENT(down);
  CURIO_COMMAND_8(91, x, y, width, height, sheet, left, top, across);
}
/// Sets corner 1, 2 or 3 for `draw_textured_triangle`. u and v are its place in the sprite, in sixteenths of a pixel.
/// The depth is its distance from the eye, at least 1.
CURIO_INLINE void set_corner(int corner, int x, int y, int u, int v, int depth) {
  CURIO_COMMAND_6(92, corner, x, y, u, v, depth);
}
/// Covers the triangle of the three corners with a sprite, in perspective. The sprite repeats in both directions.
CURIO_INLINE void draw_textured_triangle(const Sheet* sheet, int sprite) { CURIO_COMMAND_2(93, sheet, sprite); }
/// Later drawing goes into this sprite, which starts without a camera or clipping.
CURIO_INLINE void draw_into(const Sheet* sheet, int sprite) { CURIO_COMMAND_2(86, sheet, sprite); }
/// Ends `draw_into`. The screen has its camera and its clipping again.
CURIO_INLINE void draw_into_screen(void) { draw_into(0, 0); }

// Colours

/// Later drawing puts the colour `to` in place of `from`.
CURIO_INLINE void swap_colour(int from, int to) { CURIO_COMMAND_2(81, from, to); }
/// Later drawing puts the colour `to` in place of every other, as for a flash or a shadow.
CURIO_INLINE void swap_all_colours(int to) { CURIO_COMMAND_1(82, to); }
/// Undoes all swaps of colours.
CURIO_INLINE void reset_swaps(void) { CURIO_COMMAND_0(83); }
/// Shows the whole picture so many percent of the way to one colour. 0 ends the fade.
CURIO_INLINE void set_fade(int red, int green, int blue, int percent) {
  CURIO_COMMAND_4(84, red, green, blue, percent);
}

// Text

/// Later text has a sheet's sprites as its characters, which the text `characters` lists. With "", they follow ASCII
/// from the space on. Sheet 0 brings back the built-in fonts.
CURIO_INLINE void use_font(const Sheet* sheet, const char* characters) { CURIO_COMMAND_2(94, sheet, characters); }
/// The width of the text's longest line, in the present font and style.
CURIO_INLINE int get_text_width(const char* text) { return CURIO_RESULT(CURIO_COMMAND_1(95, text)); }

#endif
