// Builds the maze from a floor's plan, and follows lines of sight through it.

#include "maze.h"

#include <stdbool.h>

#include "art.h"
#include "floors.h"
#include "geometry.h"

Maze maze;

bool is_in_sight(Point from, Point to) {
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

void build_maze(const Floor* floor) {
  maze.floor = floor;
  maze.latest_door = 0;
  maze.lamps = maze.lit_lamps = maze.gems = maze.found_gems = maze.thing_count = 0;
  for (maze.rows = 0; maze.rows < MOST_ROWS && floor->plan[maze.rows]; ++maze.rows) {
    const char* signs = floor->plan[maze.rows];
    for (maze.columns = 0; signs[maze.columns] != 0; ++maze.columns)
      build_cell(maze.rows * MOST_COLUMNS + maze.columns, signs[maze.columns]);
  }
}
