// Fixed-point places and angles. x grows to the east and y to the south.

#pragma once

#include <curio.h>

enum {
  CELL_BITS = 12,
  CELL = 1 << CELL_BITS,  ///< The side of one square of the maze, and the length of a direction.
  TURN = 1536,            ///< A whole turn. One unit of it moves the sky by one pixel.
  EAST = 0,
  SOUTH = TURN / 4,
  NORTH = TURN * 3 / 4,
};

enum {
  SCREEN_WIDTH = 320,
  SCREEN_HEIGHT = 192,
  MIDDLE = SCREEN_WIDTH / 2,
  FOCUS = 200,  ///< The height in pixels of a wall that is one cell away.
  /// The view is drawn around this y, and the card's camera brings it to the screen. So no y is negative, and unsigned
  /// arithmetic will do, which is much quicker on NVP.
  HORIZON = 2048,
  HALF_VIEW = SCREEN_HEIGHT / 2 + 2,  ///< Half the screen's height, with room for the head to bob.
};

typedef struct Point {
  int x, y;
} Point;

typedef struct Eye {
  Point place;
  int angle;
} Eye;

static inline int smaller(int a, int b) { return a < b ? a : b; }
static inline int larger(int a, int b) { return a > b ? a : b; }
static inline int absolute(int number) { return number < 0 ? -number : number; }
static inline int clamp(int number, int least, int most) { return smaller(larger(number, least), most); }

static inline int cell_of(int position) { return (unsigned)position / CELL; }
static inline Point middle_of(int column, int row) { return (Point){column * CELL + CELL / 2, row * CELL + CELL / 2}; }
static inline int distance_between(Point a, Point b) { return get_distance(a.x, a.y, b.x, b.y); }

/// The sine, from -CELL to CELL.
int sine(unsigned angle);
Point direction_of(unsigned angle);

/// How a straight line crosses the grid along one axis. Lengths are measured along the line.
typedef struct Crossings {
  int step;       ///< 1 or -1.
  unsigned next;  ///< The length up to the next grid line.
  unsigned gap;   ///< The length from one grid line to another.
} Crossings;

/// `speed` is how far the position moves in a length of CELL.
static inline Crossings crossings_from(unsigned position, int speed) {
  const unsigned size = speed == 0 ? 1 : absolute(speed);
  const unsigned left = speed < 0 ? position % CELL : CELL - position % CELL;
  return (Crossings){speed < 0 ? -1 : 1, left * CELL / size, CELL * CELL / size};
}
