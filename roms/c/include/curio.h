// The card for C: drawing, maps, sound, input and saved data, under the names of the assembly library "game".
// docs/c.md and docs/game-library.md describe them. This header needs no C library.

#ifndef CURIO_H
#define CURIO_H

#include <curio/card.h>
#include <curio/content.h>
#include <stdbool.h>

#ifdef __cplusplus
extern "C" {
#endif

enum {
  PAD_UP = 1 << 0,
  PAD_DOWN = 1 << 1,
  PAD_LEFT = 1 << 2,
  PAD_RIGHT = 1 << 3,
  PAD_A = 1 << 4,
  PAD_B = 1 << 5,
  PAD_SELECT = 1 << 6,
  PAD_START = 1 << 7,
  MOUSE_LEFT = 1 << 8,
  MOUSE_RIGHT = 1 << 9,
  MOUSE_MIDDLE = 1 << 10,
};

/// Until the palette is changed, a colour's bits are RRRGGGBB.
enum {
  COLOUR_BLACK = 0x00,
  COLOUR_NAVY = 0x25,
  COLOUR_SLATE = 0x49,
  COLOUR_GREY = 0x92,
  COLOUR_WHITE = 0xFF,
  COLOUR_RED = 0xE4,
  COLOUR_ORANGE = 0xF0,
  COLOUR_YELLOW = 0xF8,
  COLOUR_GREEN = 0x39,
  COLOUR_CYAN = 0x3B,
  COLOUR_BLUE = 0x2F,
  COLOUR_PURPLE = 0xAB,
  COLOUR_PINK = 0xEE,
  COLOUR_BROWN = 0x88,
};

enum { FLIP_NONE = 0, FLIP_X = 1, FLIP_Y = 2, FLIP_DIAGONAL = 4 };
enum { TEXT_LEFT = 0, TEXT_CENTRED = 1, TEXT_RIGHT = 2, TEXT_CONSOLE_FONT = 4 };
enum { WAVE_PULSE = 0, WAVE_TRIANGLE = 1, WAVE_SAW = 2, WAVE_NOISE = 3 };
enum { NO_TILE = -1 };

// The screen

/// The pixels of the open screen, row by row.
extern unsigned char* SCREEN_MEMORY;

/// Shows a screen of up to 800x480, and resets the camera and the clipping. It comes before any drawing.
void open_screen(int width, int height);
/// Like `open_screen`, with the pixels in an array of your own.
void open_screen_at(int width, int height, void* pixels);
/// Shows the picture, and sleeps until the next sixtieth of a second.
CURIO_INLINE void next_frame(void) { CURIO_WRITE(CURIO_FRAME, 0); }
/// From now on, the point x, y is drawn at the screen's top left corner.
CURIO_INLINE void set_camera(int x, int y) { CURIO_COMMAND_2(2, x, y); }
/// From now on, draws only in this part of the screen. The camera does not move it.
CURIO_INLINE void set_clip(int x, int y, int width, int height) { CURIO_COMMAND_4(3, x, y, width, height); }
/// Undoes `set_clip`, so that drawing reaches the whole screen.
CURIO_INLINE void reset_clip(void) { set_clip(0, 0, 800, 480); }
/// Changes one of the 256 colours, also where it has already been drawn. Each part is from 0 to 255.
CURIO_INLINE void set_colour(int colour, int red, int green, int blue) { CURIO_COMMAND_4(4, colour, red, green, blue); }
/// Takes the colours of a PALETTE. With 0, the usual ones come back.
CURIO_INLINE void use_palette(const Palette* palette) { CURIO_COMMAND_1(5, palette); }
/// Runs so many million steps a second, up to 120, from the next frame on.
CURIO_INLINE void set_clock(int millions) { CURIO_COMMAND_1(41, millions); }

// Drawing

/// Fills the screen with the colour, or as much of it as `set_clip` allows.
CURIO_INLINE void clear_screen(int colour) { CURIO_COMMAND_1(6, colour); }
CURIO_INLINE void draw_pixel(int x, int y, int colour) { CURIO_COMMAND_3(7, x, y, colour); }
/// The colour of a pixel, or 0 outside the clipping.
CURIO_INLINE int get_pixel(int x, int y) { return CURIO_RESULT(CURIO_COMMAND_2(8, x, y)); }
/// Draws a line, with both its ends.
CURIO_INLINE void draw_line(int x1, int y1, int x2, int y2, int colour) { CURIO_COMMAND_5(9, x1, y1, x2, y2, colour); }
/// Draws a rectangle's outline. x and y are the top left corner.
CURIO_INLINE void draw_rectangle(int x, int y, int width, int height, int colour) {
  CURIO_COMMAND_5(10, x, y, width, height, colour);
}
/// Fills a rectangle. x and y are the top left corner.
CURIO_INLINE void fill_rectangle(int x, int y, int width, int height, int colour) {
  CURIO_COMMAND_5(11, x, y, width, height, colour);
}
/// Draws a circle's outline. x and y are the middle.
CURIO_INLINE void draw_circle(int x, int y, int radius, int colour) { CURIO_COMMAND_4(12, x, y, radius, colour); }
/// Fills a circle. x and y are the middle.
CURIO_INLINE void fill_circle(int x, int y, int radius, int colour) { CURIO_COMMAND_4(13, x, y, radius, colour); }
/// The scale is from 1 to 16. The style is TEXT_LEFT, TEXT_CENTRED or TEXT_RIGHT, perhaps plus TEXT_CONSOLE_FONT.
CURIO_INLINE void set_text_style(int scale, int style) { CURIO_COMMAND_2(14, scale, style); }
/// Draws up to 1,024 bytes of UTF-8. A character takes 6x8 pixels.
CURIO_INLINE void draw_text(int x, int y, const char* text, int colour) { CURIO_COMMAND_4(15, x, y, text, colour); }
/// Draws a number in decimal.
CURIO_INLINE void draw_number(int x, int y, int number, int colour) { CURIO_COMMAND_4(16, x, y, number, colour); }
/// Sprites count from 0. The flips are FLIP_NONE, or a sum of FLIP_X, FLIP_Y and FLIP_DIAGONAL.
CURIO_INLINE void draw_sprite(int x, int y, const Sheet* sheet, int sprite, int flips) {
  CURIO_COMMAND_5(17, x, y, sheet, sprite, flips);
}

// Maps. Except in `draw_map` and `draw_layer`, x and y are pixels from the map's top left corner.

/// Draws the layers that are visible in Tiled, with the corner at x, y.
CURIO_INLINE void draw_map(int x, int y, const Map* map) { CURIO_COMMAND_3(18, x, y, map->tiles); }
/// Draws one layer, visible or not.
CURIO_INLINE void draw_layer(int x, int y, const Map* map, int layer) { CURIO_COMMAND_4(19, x, y, map->tiles, layer); }
/// The tile's number, or NO_TILE.
CURIO_INLINE int get_tile(const Map* map, int layer, int x, int y) {
  return CURIO_RESULT(CURIO_COMMAND_4(20, map->tiles, layer, x, y));
}
/// Changes the tile at a point. Outside the map, nothing happens.
CURIO_INLINE void set_tile(const Map* map, int layer, int x, int y, int tile) {
  CURIO_COMMAND_5(21, map->tiles, layer, x, y, tile);
}
/// How many tiles the box touches. On a layer of walls, 0 means that the way is free.
CURIO_INLINE int count_tiles(const Map* map, int layer, int x, int y, int width, int height) {
  return CURIO_RESULT(CURIO_COMMAND_6(22, map->tiles, layer, x, y, width, height));
}
/// Like `count_tiles`, and takes them away, as for coins.
CURIO_INLINE int take_tiles(const Map* map, int layer, int x, int y, int width, int height) {
  return CURIO_RESULT(CURIO_COMMAND_6(23, map->tiles, layer, x, y, width, height));
}
/// Puts back all the tiles that were taken.
CURIO_INLINE void restore_tiles(const Map* map) { CURIO_COMMAND_1(24, map->tiles); }

// Sound

/// Plays a tune over and over. If it is already playing, it goes on.
CURIO_INLINE void play_music(const Tune* tune) { CURIO_COMMAND_1(25, tune); }
/// Stops the music, but not the effects.
CURIO_INLINE void stop_music(void) { play_music(0); }
/// Holds the music where it is, or lets it go on.
CURIO_INLINE void pause_music(bool paused) { CURIO_COMMAND_1(26, paused); }
/// Like `play_effect`, but so many semitones higher, or lower if the number is negative.
CURIO_INLINE void play_effect_at(const Tune* tune, int semitones) { CURIO_COMMAND_2(27, tune, semitones); }
/// Plays a tune once, on voices that it borrows from the music.
CURIO_INLINE void play_effect(const Tune* tune) { play_effect_at(tune, 0); }
/// Plays a MIDI note on voice 0 to 3. With 0 frames it lasts, and note 0 ends it.
CURIO_INLINE void play_note(int voice, int note, int frames) { CURIO_COMMAND_3(28, voice, note, frames); }
/// Sets the sound of the voice's later notes. The wave is one of the WAVE_ names.
CURIO_INLINE void set_instrument(int voice, int wave, int duty, int volume, int slide) {
  CURIO_COMMAND_5(29, voice, wave, duty, volume, slide);
}
/// Sets the envelope of the voice's later notes. The numbers are those of a tune's settings.
CURIO_INLINE void set_envelope(int voice, int attack, int decay, int sustain, int release) {
  CURIO_COMMAND_5(30, voice, attack, decay, sustain, release);
}
/// Stops the music, the effects and the samples.
CURIO_INLINE void stop_sound(void) { CURIO_COMMAND_0(31); }

// Saved data: 4,096 bytes, which are also 1,024 slots for a number each.

CURIO_INLINE int load_number(int slot) { return CURIO_RESULT(CURIO_COMMAND_1(32, slot)); }
CURIO_INLINE void save_number(int slot, int number) { CURIO_COMMAND_2(33, slot, number); }
/// Saves the number only if it is larger than the slot's. Use it for scores, so that a rewind cannot lower them.
CURIO_INLINE void save_best(int slot, int number) { CURIO_COMMAND_2(34, slot, number); }
CURIO_INLINE void load_bytes(int offset, void* address, int count) { CURIO_COMMAND_3(35, offset, address, count); }
CURIO_INLINE void save_bytes(int offset, const void* address, int count) {
  CURIO_COMMAND_3(36, offset, address, count);
}

// Input and chance. Buttons are a sum of PAD_ and MOUSE_ names.

/// Whether any of the buttons is down.
CURIO_INLINE bool get_held(int buttons) { return CURIO_RESULT(CURIO_COMMAND_1(37, buttons)); }
/// Whether any of the buttons has just gone down. Each press counts from one `next_frame` to the next.
CURIO_INLINE bool get_pressed(int buttons) { return CURIO_RESULT(CURIO_COMMAND_1(38, buttons)); }
/// The mouse's x, in pixels of the screen.
CURIO_INLINE int get_pointer_x(void) { return CURIO_READ(CURIO_X); }
/// The mouse's y, in pixels of the screen.
CURIO_INLINE int get_pointer_y(void) { return CURIO_READ(CURIO_Y); }
/// The next typed byte, or 0.
CURIO_INLINE int get_key(void) { return CURIO_READ(CURIO_KEY); }
/// Whether a headless run's standard input has no more bytes.
CURIO_INLINE bool get_input_ended(void) { return CURIO_RESULT(CURIO_COMMAND_0(42)); }
/// The frames since power-on.
CURIO_INLINE int get_frame(void) { return CURIO_READ(CURIO_FRAME); }
/// A random number from 0 to limit - 1. It depends on the frame, so the player's timing makes each game different.
CURIO_INLINE int get_random(int limit) { return CURIO_RESULT(CURIO_COMMAND_1(39, limit)); }
/// From now on, the numbers of `get_random` depend only on the seed.
CURIO_INLINE void set_seed(int seed) { CURIO_WRITE(CURIO_RANDOM, seed); }
/// The larger of the distances across and down. Two sprites of 8x8 overlap if it is below 8.
CURIO_INLINE int get_distance(int x1, int y1, int x2, int y2) {
  return CURIO_RESULT(CURIO_COMMAND_4(40, x1, y1, x2, y2));
}

// A released program may have its own use for a newer name, so newer names come only with an edition.
#ifdef CURIO_EDITION
#if CURIO_EDITION + 0 < 1 || CURIO_EDITION + 0 > 2
#error "CURIO_EDITION must be 1 or 2"
#elif CURIO_EDITION >= 2
#include <curio/edition2.h>
#endif
#endif

// A program that does not include this header leaves the card alone. If a program has a function of this name, its
// arithmetic is done by the card.
#ifndef CURIO_RUNTIME
__attribute__((constructor(101))) static void curio_prepare_card(void) {
  curio_unlock_card();
#ifdef CURIO_EDITION2_H
  CURIO_COMMAND_1(80, 2);  // Tells the card the edition, so that a negative size draws nothing.
#endif
}
#endif

#ifdef __cplusplus
}
#endif

#endif
