// A ray goes from one grid line to the next, until it meets a wall or a door.

#pragma once

#include "maze.h"

typedef struct Hit {
  const uint8_t* cell;  ///< The cell that was hit, in `maze.walls`.
  unsigned distance;    ///< The distance, where CELL is one length of the ray.
  unsigned along;       ///< The place in the wall's picture, from 0 at the left to CELL.
  bool faces_sideways;  ///< Whether the wall faces east or west.
} Hit;

static inline unsigned travelled(int position, int speed, int distance) {
  return (unsigned)(position * CELL + speed * distance) / CELL;
}

/// At a corner, rounding may put the ray just outside the cell.
static inline unsigned place_along_wall(Point from, Point ray, const uint8_t* cell, int distance, bool faces_sideways) {
  const Point middle = place_of(cell - maze.walls);
  const int offset =
      faces_sideways ? travelled(from.y, ray.y, distance) - middle.y : travelled(from.x, ray.x, distance) - middle.x;
  return clamp(offset + CELL / 2, 0, CELL - 1);
}

/// A door stands across the middle of its cell, and its halves slide apart. The ray is in that cell from the distance
/// `enters` to `leaves`. A miss has no cell.
static inline Hit try_door(Point from, Point ray, const uint8_t* cell, int enters, int leaves) {
  const Hit miss = {0};
  const bool faces_sideways = cell[1] == NO_WALL;
  const Point middle = place_of(cell - maze.walls);
  const int way = faces_sideways ? middle.x - from.x : middle.y - from.y;
  const int speed = faces_sideways ? ray.x : ray.y;
  if (speed == 0 || (way < 0) != (speed < 0)) return miss;
  const int distance = (unsigned)absolute(way) * CELL / absolute(speed);
  if (distance < enters || distance >= leaves) return miss;

  const unsigned slid = maze.openings[cell - maze.walls] * (CELL / PICTURE_SIZE / 2);
  const unsigned along = place_along_wall(from, ray, cell, distance, faces_sideways);
  if (along >= CELL / 2 - slid && along < CELL / 2 + slid) return miss;
  return (Hit){cell, distance, along < CELL / 2 ? along + slid : along - slid, faces_sideways};
}

static inline Hit cast_ray(Point from, Point ray) {
  Crossings across = crossings_from(from.x, ray.x);
  Crossings down = crossings_from(from.y, ray.y);
  const uint8_t* cell = &maze.walls[index_at(from)];
  unsigned distance = 0;
  bool faces_sideways = false;
  for (;;) {
    if (*cell != NO_WALL) {
      if (!is_door(*cell)) break;
      const Hit door = try_door(from, ray, cell, distance, smaller(across.next, down.next));
      if (door.cell) return door;
    }
    faces_sideways = across.next < down.next;
    if (faces_sideways) {
      distance = across.next;
      across.next += across.gap;
      cell += across.step;
    } else {
      distance = down.next;
      down.next += down.gap;
      cell += down.step * MOST_COLUMNS;
    }
  }
  const unsigned along = place_along_wall(from, ray, cell, distance, faces_sideways);
  const bool is_mirrored = faces_sideways ? across.step < 0 : down.step > 0;
  return (Hit){cell, distance, is_mirrored ? CELL - 1 - along : along, faces_sideways};
}
