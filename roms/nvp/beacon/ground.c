// All of one row of the screen is equally far ahead, so it shows a straight line across the ground's tiles, which is
// followed just as a ray is. The ceiling is the same line, as far above the horizon.

#include "ground.h"

#include <curio.h>

#include "art.h"
#include "geometry.h"
#include "light.h"
#include "maze.h"
#include "strips.h"
#include "walls.h"

enum { PIXEL_LENGTH = CELL / 64 };  ///< The length of one pixel along a row's line.

/// Draws from the column `left` up to `right`. Rows count from the horizon.
static inline void draw_ground_rows(const Camera* camera, unsigned row, unsigned count, unsigned left, unsigned right,
                                    bool has_ceiling) {
  const Point ahead = camera->ahead;
  const int distance = FOCUS * CELL / (2 * (row + count) - 1);
  const int aside = ((int)left - MIDDLE) * distance / FOCUS;
  // The start is scaled so that the tiles are the grid.
  const unsigned start_x = (camera->place.x * CELL + ahead.x * distance - ahead.y * aside) / (unsigned)TILE;
  const unsigned start_y = (camera->place.y * CELL + ahead.y * distance + ahead.x * aside) / (unsigned)TILE;
  const int divisor = FOCUS * PIXEL_LENGTH / TILES_IN_CELL;
  Crossings across = crossings_from(start_x, -ahead.y * distance / divisor);
  Crossings down = crossings_from(start_y, ahead.x * distance / divisor);

  // A card command might change any memory, so the compiler would read the camera again after each.
  const unsigned lantern_power = camera->lantern_power;
  const unsigned ambient_light = camera->ambient_light;
  const int grains = TILE / GRAIN;
  Point from_lantern = {start_x / CELL * grains + grains / 2 - (unsigned)camera->place.x / GRAIN,
                        start_y / CELL * grains + grains / 2 - (unsigned)camera->place.y / GRAIN};
  const Tile* tile = &tiles[start_y / CELL][start_x / CELL];
  for (unsigned x = left; x < right;) {
    const unsigned shade = shade_for(lantern_power, from_lantern.x, from_lantern.y, ambient_light + tile->lamplight);
    const unsigned end = left + 1 + (across.next < down.next ? across.next : down.next) / PIXEL_LENGTH;
    fill_rectangle(x, HORIZON + row, end - x, count, shaded(tile->ground, shade));
    if (has_ceiling) fill_rectangle(x, HORIZON - row - count, end - x, count, shaded(tile->ceiling, shade));
    x = end;
    if (across.next < down.next) {
      across.next += across.gap;
      from_lantern.x += across.step * grains;
      tile += across.step;
    } else {
      down.next += down.gap;
      from_lantern.y += down.step * grains;
      tile += down.step * TILE_COLUMNS;
    }
  }
}

/// Draws the rows from the bottom of the screen to the horizon, and leaves out the ends that walls will cover.
static void draw_ground_between(const Camera* camera, unsigned left, unsigned right) {
  const bool has_ceiling = !maze.floor->sky;
  // The far rows have the most tiles, so they are drawn two at a time.
  const unsigned far_rows = has_ceiling ? 70 : 40;
  for (unsigned row = HALF_VIEW; row > 0;) {
    const unsigned covering_height = (2 * row - 1) * FINE + 1;
    while (left < right && wall_heights[left] > covering_height) ++left;
    while (left < right && wall_heights[right - 1] > covering_height) --right;
    if (left == right) return;
    const unsigned count = row <= far_rows ? 2 : 1;
    row -= count;
    draw_ground_rows(camera, row, count, left, right, has_ceiling);
  }
}

/// Draws the ground in two parts, so that what lies behind the nearest wall is left out too.
void draw_ground(const Camera* camera) {
  unsigned nearest = 0;
  for (unsigned x = 0; x < SCREEN_WIDTH; x += RAY_SPACING) {
    if (wall_heights[x] > wall_heights[nearest]) nearest = x;
  }
  const bool hides_little = wall_heights[nearest] < SCREEN_HEIGHT / 2 * FINE;
  const unsigned split = hides_little ? 0 : nearest;
  draw_ground_between(camera, 0, split);
  draw_ground_between(camera, split, SCREEN_WIDTH);
}

void draw_sky(const Sheet* sky, unsigned angle) {
  const int top = HORIZON - HALF_VIEW;
  for (int x = -(int)(angle % sky->width); x < SCREEN_WIDTH; x += sky->width) draw_sprite(x, top, sky, 0, FLIP_NONE);
  // The sky's picture goes round three times, and there is only one moon.
  const int moon_angle = TURN - 80;
  if (sky == garden_sky)
    draw_sprite(MIDDLE + (moon_angle - (int)angle + TURN * 3 / 2) % TURN - TURN / 2, top + 14, moon, 0, FLIP_NONE);
}
