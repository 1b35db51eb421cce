// The card cannot stretch a picture, but it fills a rectangle in one step. So each column of a picture is cut into runs
// of one colour, and a stretched column is a rectangle for each run.

#pragma once

#include <curio.h>
#include <stdint.h>

#include "art.h"
#include "geometry.h"
#include "light.h"

typedef struct Run {
  uint8_t top, bottom, colour;
} Run;

/// One column of a picture.
typedef struct Strip {
  const Run* first;
  const Run* end;
} Strip;

enum { FLOOR_PICTURES = FLOOR_ORNAMENT + 1, FINE = 16 };

extern Strip floor_strips[FLOOR_PICTURES][PICTURE_SIZE];
extern Strip thing_strips[SPRITE_COUNT][PICTURE_SIZE];

// Cutting the pictures is too much work for one frame, so it takes several.
void cut_thing_pictures(void);
void cut_floor_pictures(const Sheet* sheet);

/// The height, in pixels times FINE, of a wall at that distance.
static inline unsigned height_at(unsigned distance) {
  const unsigned nearest = CELL / 8;
  return FOCUS * FINE * CELL / (distance < nearest ? nearest : distance);
}

/// `top` and `height` are in pixels times FINE.
static inline void draw_strip(const Strip* strip, int x, int width, unsigned top, unsigned height, unsigned shade) {
  const unsigned scale = FINE * PICTURE_SIZE;
  const unsigned origin = top * PICTURE_SIZE + scale / 2;
  for (const Run *run = strip->first, *end = strip->end; run != end; ++run) {
    const unsigned from = (origin + run->top * height) / scale;
    const unsigned to = (origin + run->bottom * height) / scale;
    if (from != to) fill_rectangle(x, from, width, to - from, shaded(run->colour, shade));
  }
}
