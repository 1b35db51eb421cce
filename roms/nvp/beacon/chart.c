// Notes the cells that the keeper has seen, and draws them from above.

#include "chart.h"

#include <curio.h>
#include <stdint.h>

#include "art.h"
#include "floors.h"
#include "geometry.h"
#include "light.h"
#include "maze.h"
#include "player.h"
#include "snuffers.h"

static bool charted[CELL_COUNT];

void clear_chart(void) { __builtin_memset(charted, 0, sizeof charted); }

/// Looks along one line in each frame, and so sweeps the view several times a second.
void explore(unsigned frame) {
  const Point ahead = direction_of(player.eye.angle + TURN + ((int)(frame * 4 % 15) - 7) * 20);
  Point place = player.eye.place;
  for (int step = 0; step < 12; ++step) {
    const int index = index_at(place);
    if (!is_open(index)) break;
    charted[index] = true;
    for (int side = 0; side < 4; ++side) {
      const int beside = index + neighbours[side];
      const int corner = beside + neighbours[(side + 1) % 4];
      charted[beside] = true;
      if (maze.walls[corner] != NO_WALL) charted[corner] = true;
    }
    place.x += ahead.x / 2;
    place.y += ahead.y / 2;
  }
}

static int colour_of_cell(int index, unsigned frame) {
  if (is_open(index)) return is_safe(index) ? BRONZE : DUSK;
  switch (maze.walls[index]) {
    case WALL_DOOR: return MIST;
    case WALL_GOLD_DOOR: return GOLD;
    case WALL_BLUE_DOOR: return BLUE;
    case WALL_STAIR_SHUT: return GREEN;
    case WALL_STAIR_OPEN: return frame / 16 % 2 ? GREEN : WHITE;
    default: return SLATE;
  }
}

/// The colour of each kind of thing on the chart, or INK if the kind is not marked.
static const uint8_t colours_of_things[] = {
    [LAMP] = WHITE, [LIT_LAMP] = AMBER, [GEM] = VIOLET,    [OIL] = EMBER,
    [HEART] = ROSE, [GOLD_KEY] = GOLD,  [BLUE_KEY] = BLUE,
};

static void draw_mark(Point place, int scale, int size, int colour) {
  fill_rectangle(cell_of(place.x * scale) - size / 2, cell_of(place.y * scale) - size / 2, size, size, colour);
}

/// Draws the cells up to `reach` from the keeper, each `scale` pixels wide, with the maze's corner at 0, 0.
static void draw_chart(int scale, int reach, unsigned frame) {
  const Point place = player.eye.place;
  const int last_row = smaller(cell_of(place.y) + reach, maze.rows - 1);
  const int last_column = smaller(cell_of(place.x) + reach, maze.columns - 1);
  for (int row = larger(cell_of(place.y) - reach, 0); row <= last_row; ++row) {
    for (int column = larger(cell_of(place.x) - reach, 0); column <= last_column; ++column) {
      const int index = row * MOST_COLUMNS + column;
      if (charted[index]) fill_rectangle(column * scale, row * scale, scale, scale, colour_of_cell(index, frame));
    }
  }
  for (const Thing* thing = maze.things; thing != maze.things + maze.thing_count; ++thing) {
    const int colour = colours_of_things[thing->kind];
    if (colour != INK && charted[index_at(thing->place)]) draw_mark(thing->place, scale, scale / 2, colour);
  }
  for (const Snuffer* snuffer = snuffers; snuffer != snuffers + snuffer_count; ++snuffer) {
    if (snuffer->banished == 0 && noise[snuffer->goal] != UNHEARD) draw_mark(snuffer->place, scale, scale * 3 / 4, RED);
  }
  const Point ahead = direction_of(player.eye.angle);
  const int x = cell_of(place.x * scale);
  const int y = cell_of(place.y * scale);
  draw_line(x, y, x + ahead.x * scale / CELL, y + ahead.y * scale / CELL, ICE);
  fill_circle(x, y, scale / 4, ICE);
}

void draw_corner_chart(unsigned frame) {
  enum { SCALE = 4, REACH = 5, SIDE = 2 * REACH * SCALE, LEFT = SCREEN_WIDTH - SIDE - 5, TOP = 5 };
  fill_rectangle(LEFT - 2, TOP - 2, SIDE + 4, SIDE + 4, INK);
  draw_rectangle(LEFT - 1, TOP - 1, SIDE + 2, SIDE + 2, BRONZE);
  set_clip(LEFT, TOP, SIDE, SIDE);
  set_camera(cell_of(player.eye.place.x * SCALE) - LEFT - SIDE / 2,
             cell_of(player.eye.place.y * SCALE) - TOP - SIDE / 2);
  draw_chart(SCALE, REACH, frame);
  set_camera(0, 0);
  reset_clip();
}

void draw_whole_chart(unsigned frame) {
  enum { SCALE = 8 };
  set_camera(maze.columns * SCALE / 2 - MIDDLE, (maze.rows * SCALE - SCREEN_HEIGHT) / 2);
  draw_rectangle(-3, -3, maze.columns * SCALE + 6, maze.rows * SCALE + 6, BRONZE);
  draw_chart(SCALE, MOST_COLUMNS, frame);
  set_camera(0, 0);
}
