// Cuts the columns of pictures into runs.

#include "strips.h"

#include <curio.h>
#include <stdint.h>

#include "art.h"

Strip floor_strips[FLOOR_PICTURES][PICTURE_SIZE];
Strip thing_strips[SPRITE_COUNT][PICTURE_SIZE];

// There are enough runs for the worst pictures, in which no two neighbouring texels are alike.
static Run floor_runs[FLOOR_PICTURES * PICTURE_SIZE * PICTURE_SIZE];
static Run thing_runs[SPRITE_COUNT * PICTURE_SIZE * PICTURE_SIZE];

/// The colour that has the most runs in a column.
static int busiest_colour(const unsigned char* texels) {
  uint8_t counts[FIRST_MATERIAL + MATERIAL_COUNT] = {0};
  int busiest = texels[0];
  for (unsigned row = 0, above = 256; row < PICTURE_SIZE; ++row) {
    const unsigned colour = texels[row * PICTURE_SIZE];
    if (colour != above && colour < sizeof counts && ++counts[colour] > counts[busiest]) busiest = colour;
    above = colour;
  }
  return busiest;
}

/// Writes the runs from `next` on, and returns their end.
static Run* cut_column(const unsigned char* texels, int left_out, Run* next) {
  for (int top = 0, bottom = 0; top < PICTURE_SIZE; top = bottom) {
    const int colour = texels[top * PICTURE_SIZE];
    while (bottom < PICTURE_SIZE && texels[bottom * PICTURE_SIZE] == colour) ++bottom;
    if (colour != left_out) *next++ = (Run){top, bottom, colour};
  }
  return next;
}

static Run* cut_sprite(const Sheet* sheet, int sprite, Strip* strips, Run* next) {
  for (int column = 0; column < PICTURE_SIZE; ++column) {
    strips[column].first = next;
    strips[column].end = next = cut_column(sprite_pixels(sheet, sprite) + column, sheet->clear, next);
  }
  return next;
}

/// A wall has no holes, so one long run beneath the others can stand for all those of its busiest colour.
static Run* cut_wall(const Sheet* sheet, int sprite, Strip* strips, Run* next) {
  for (int column = 0; column < PICTURE_SIZE; ++column) {
    const unsigned char* texels = sprite_pixels(sheet, sprite) + column;
    const int beneath = busiest_colour(texels);
    strips[column].first = next;
    *next++ = (Run){0, PICTURE_SIZE, beneath};
    strips[column].end = next = cut_column(texels, beneath, next);
  }
  return next;
}

void cut_thing_pictures(void) {
  Run* next = thing_runs;
  for (int sprite = 0; sprite < SPRITE_COUNT; ++sprite) {
    next = cut_sprite(thing_sheet, sprite, thing_strips[sprite], next);
    if (sprite % 5 == 4) next_frame();
  }
}

void cut_floor_pictures(const Sheet* sheet) {
  Run* next = cut_sprite(sheet, FLOOR_ORNAMENT, floor_strips[FLOOR_ORNAMENT], floor_runs);
  for (int wall = 0; wall < FLOOR_ORNAMENT; ++wall) {
    next = cut_wall(sheet, wall, floor_strips[wall], next);
    if (wall % 2 == 1) next_frame();
  }
}
