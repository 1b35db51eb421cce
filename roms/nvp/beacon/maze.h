// The floor that is being played: its walls, its doors and the things that lie in it.

#pragma once

#include <stdbool.h>
#include <stdint.h>

#include "art.h"
#include "floors.h"
#include "geometry.h"

enum { MOST_THINGS = 48, CELL_COUNT = MOST_COLUMNS * MOST_ROWS };
enum { NO_WALL = 255, DOOR_OPEN = 28 };

typedef enum Kind { GONE, LAMP, LIT_LAMP, ORNAMENT, LAIR, GEM, OIL, HEART, GOLD_KEY, BLUE_KEY } Kind;

typedef struct Thing {
  Kind kind;
  Point place;
} Thing;

typedef struct Maze {
  const Floor* floor;
  int columns, rows;
  Point start;
  int stair, latest_door;  ///< Indices of cells.
  int lamps, lit_lamps, gems, found_gems;
  int thing_count;
  Thing things[MOST_THINGS];
  uint8_t walls[CELL_COUNT];     ///< A WALL_ name, or NO_WALL.
  uint8_t openings[CELL_COUNT];  ///< For a door, the width of its gap in texels, up to DOOR_OPEN.
} Maze;

extern Maze maze;

/// What to add to a cell's index for its neighbours, clockwise from the east.
static const int neighbours[4] = {1, MOST_COLUMNS, -1, -MOST_COLUMNS};

static inline int index_at(Point place) { return cell_of(place.y) * MOST_COLUMNS + cell_of(place.x); }
static inline Point place_of(unsigned index) { return middle_of(index % MOST_COLUMNS, index / MOST_COLUMNS); }
static inline bool is_door(int wall) { return wall >= WALL_DOOR && wall <= WALL_SECRET_DOOR; }
static inline bool is_open(int index) { return maze.walls[index] == NO_WALL || maze.openings[index] > DOOR_OPEN / 2; }

/// Whether nothing stands between two places that are a few cells apart.
bool is_in_sight(Point from, Point to);

void build_maze(const Floor* floor);
