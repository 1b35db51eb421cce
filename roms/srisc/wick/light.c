// Draws light and darkness a row at a time.

#include "light.h"

#include <curio.h>

#include "art.h"
#include "numbers.h"

/// Setting these bits of a pixel picks the same colour from a brighter row of the palette.
enum { LIGHT_SOFT = 64, LIGHT_BRIGHT = 128 };

static void light_span(int left, int right, int y, int light) {
  if (y < 0 || y >= SCREEN_HEIGHT) return;
  unsigned char* const row = SCREEN_MEMORY + y * SCREEN_WIDTH;
  unsigned char* const end = row + smaller(right, SCREEN_WIDTH);
#pragma GCC unroll 8
  for (unsigned char* pixel = row + larger(left, 0); pixel < end; ++pixel) *pixel |= light;
}

/// Walks round a circle row by row, by sums alone.
typedef struct Arc {
  int reach;  ///< Half the circle's width in this row, or 0 beyond it.
  int row;    ///< Counted from the middle.
  int excess;
} Arc;

static void next_row(Arc* arc) {
  arc->excess += 2 * arc->row++ + 1;
  while (arc->excess > arc->reach && arc->reach > 0) arc->excess -= 2 * arc->reach-- - 1;
}

void draw_glow(int x, int y, int radius) {
  Arc outer = {.reach = radius}, inner = {.reach = radius - radius / 4};
  for (; outer.row < radius; next_row(&outer), next_row(&inner)) {
    for (int side = 0; side < 2; ++side) {
      const int line = side ? y + outer.row : y - 1 - outer.row;
      light_span(x - outer.reach, x - inner.reach, line, LIGHT_SOFT);
      light_span(x - inner.reach, x + inner.reach, line, LIGHT_BRIGHT);
      light_span(x + inner.reach, x + outer.reach, line, LIGHT_SOFT);
    }
  }
}

void draw_beam(int x, int y, int ticks) {
  const int length = -cosine(ticks / 4) * 5 / 4, stride = length / 14;
  for (int row = -14, start = 14 * stride; row <= 14; start += row++ < 0 ? -stride : stride) {
    const int near = x + start, far = x + length;
    light_span(smaller(near, far), larger(near, far), y + row, LIGHT_SOFT | LIGHT_BRIGHT);
    if ((row & 1) == 0) draw_line(near, y + row, far, y + row, magnitude(row) < 6 ? CREAM : PEACH);
  }
}

void draw_iris(int x, int y, int radius) {
  if (radius >= SCREEN_WIDTH) return;
  Arc arc = {.reach = larger(radius, 0)};
  for (const int rows = larger(y, SCREEN_HEIGHT - y); arc.row < rows; next_row(&arc), next_row(&arc)) {
    const int left = x - arc.reach - SCREEN_WIDTH, right = x + arc.reach;
    fill_rectangle(left, y + arc.row, SCREEN_WIDTH, 2, INK);
    fill_rectangle(right, y + arc.row, SCREEN_WIDTH, 2, INK);
    fill_rectangle(left, y - 2 - arc.row, SCREEN_WIDTH, 2, INK);
    fill_rectangle(right, y - 2 - arc.row, SCREEN_WIDTH, 2, INK);
  }
}
