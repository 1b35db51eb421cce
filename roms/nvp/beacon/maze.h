// The floor that is being played: its walls, its doors and the things that lie in it.

#pragma once

#include <stdint.h>

#include "floors.h"

enum { MOST_THINGS = 48, CELL_COUNT = MOST_COLUMNS * MOST_ROWS };
enum { NO_WALL = 255, DOOR_OPEN = 28 };

typedef enum Kind { GONE, LAMP, LIT_LAMP, ORNAMENT, LAIR, GEM, OIL, HEART, GOLD_KEY, BLUE_KEY } Kind;

typedef struct Thing {
  Kind kind;
  Point place;
} Thing;

static struct {
  const Floor* floor;
  int columns, rows;
  Point start;
  int stair, latest_door;  ///< Indices of cells.
  int lamps, lit_lamps, gems, found_gems;
  int thing_count;
  Thing things[MOST_THINGS];
  uint8_t walls[CELL_COUNT];     ///< A WALL_ name, or NO_WALL.
  uint8_t openings[CELL_COUNT];  ///< For a door, the width of its gap in texels, up to DOOR_OPEN.
} maze;

static inline int index_at(Point place) { return cell_of(place.y) * MOST_COLUMNS + cell_of(place.x); }
static inline Point place_of(unsigned index) { return middle_of(index % MOST_COLUMNS, index / MOST_COLUMNS); }
static inline bool is_door(int wall) { return wall >= WALL_DOOR && wall <= WALL_SECRET_DOOR; }

/// What to add to a cell's index for its neighbours, clockwise from the east.
static const int neighbours[4] = {1, MOST_COLUMNS, -1, -MOST_COLUMNS};

static inline bool is_open(int index) { return maze.walls[index] == NO_WALL || maze.openings[index] > DOOR_OPEN / 2; }

/// Whether nothing stands between two places that are a few cells apart.
static bool is_in_sight(Point from, Point to) {
  const int count = distance_between(from, to) / (CELL / 3) + 1;
  const Point step = {(to.x - from.x) / count, (to.y - from.y) / count};
  for (int sample = 0; sample < count; ++sample) {
    from.x += step.x;
    from.y += step.y;
    if (!is_open(index_at(from))) return false;
  }
  return true;
}

static int wall_for(char sign, unsigned index) {
  switch (sign) {
    case '#': return index * index % 7 == 2 ? WALL_WORN : WALL_PLAIN;
    case '%': return WALL_ORNATE;
    case '=': return WALL_GLOWING;
    case '^': return WALL_STAIR_SHUT;
    case '+': return WALL_DOOR;
    case 'G': return WALL_GOLD_DOOR;
    case 'B': return WALL_BLUE_DOOR;
    case '?': return WALL_SECRET_DOOR;
    default: return NO_WALL;
  }
}

static Kind kind_for(char sign) {
  switch (sign) {
    case 'L': return LAMP;
    case 'd': return ORNAMENT;
    case 'S': return LAIR;
    case '*': return GEM;
    case 'o': return OIL;
    case 'h': return HEART;
    case 'g': return GOLD_KEY;
    case 'b': return BLUE_KEY;
    default: return GONE;
  }
}

static void build_cell(int index, char sign) {
  const Kind kind = kind_for(sign);
  maze.walls[index] = wall_for(sign, index);
  maze.openings[index] = 0;
  if (sign == '@') maze.start = place_of(index);
  if (sign == '^') maze.stair = index;
  if (kind == LAMP) ++maze.lamps;
  if (kind == GEM) ++maze.gems;
  if (kind != GONE) maze.things[maze.thing_count++] = (Thing){kind, place_of(index)};
}

static void build_maze(const Floor* floor) {
  maze.floor = floor;
  maze.latest_door = 0;
  maze.lamps = maze.lit_lamps = maze.gems = maze.found_gems = maze.thing_count = 0;
  for (maze.rows = 0; maze.rows < MOST_ROWS && floor->plan[maze.rows]; ++maze.rows) {
    const char* signs = floor->plan[maze.rows];
    for (maze.columns = 0; signs[maze.columns] != 0; ++maze.columns)
      build_cell(maze.rows * MOST_COLUMNS + maze.columns, signs[maze.columns]);
  }
}
