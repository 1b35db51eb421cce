// Each column of the screen shows a strip of the wall that its ray meets: the further away, the shorter. Most columns
// need no ray of their own, since between two rays that meet the same wall there is only more of that wall.

#include "walls.h"

#include <stdbool.h>
#include <stdint.h>

#include "art.h"
#include "floors.h"
#include "geometry.h"
#include "light.h"
#include "maze.h"
#include "strips.h"

// Casting one ray. It goes from one grid line to the next, until it meets a wall or a door.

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

// Turning rays into columns of the screen.

enum { FAR_HEIGHT = 58 * FINE };  ///< Lower walls are drawn two columns at a time.

/// What a ray found.
typedef struct Sighting {
  uint16_t face;  ///< Tells the sides of all cells apart.
  uint16_t height, along;
  uint8_t picture, shade;
} Sighting;

uint16_t wall_heights[SCREEN_WIDTH];

/// Neighbouring columns that look alike, and are drawn as one.
typedef struct Slice {
  const Strip* strip;
  uint16_t end;  ///< The column after its last.
  uint8_t shade;
} Slice;

static Slice slices[SCREEN_WIDTH];

/// Rays end on a line, not a circle, so their distances are those ahead of the eye, and walls come out straight.
static Sighting look_through(int x, const Camera* camera) {
  const Point from = camera->place;
  const Point ahead = camera->ahead;
  const int aside = (x - MIDDLE) * (CELL * 16 / FOCUS);
  const Point ray = {ahead.x - (ahead.y * aside >> (CELL_BITS + 4)), ahead.y + (ahead.x * aside >> (CELL_BITS + 4))};
  const Hit hit = cast_ray(from, ray);

  // No light gets inside a wall, so it is measured a little in front.
  const int in_front = hit.distance - GRAIN;
  unsigned shade = shade_at(camera, travelled(from.x, ray.x, in_front), travelled(from.y, ray.y, in_front));
  if (!hit.faces_sideways && shade < DARKEST * MATERIAL_COUNT) shade += MATERIAL_COUNT;

  const unsigned index = hit.cell - maze.walls;
  // The halves of an open door are two faces.
  const bool is_second_half = hit.along >= CELL / 2 && maze.openings[index] != 0;
  return (Sighting){4 * index + 2 * is_second_half + hit.faces_sideways, height_at(hit.distance), hit.along, *hit.cell,
                    shade};
}

/// Fills in the columns from `x` on, which show a flat wall from `left` up to `right`. Returns the next free slice.
static inline Slice* add_slices(Slice* slice, unsigned x, unsigned width, const Sighting* left, const Sighting* right) {
  const Strip* strips = floor_strips[left->picture];
  const unsigned shade = left->shade;
  // `height` and `along` are `width` times too large, which spares dividing the steps.
  unsigned height = left->height * width;
  unsigned along = left->along * width;
  const unsigned height_step = right->height - left->height;
  const unsigned along_step = right->along - left->along;
  const unsigned texel_width = width * (CELL / PICTURE_SIZE);
  // On a steep wall, wide slices would show as steps.
  const unsigned widest = clamp(3 * FINE * width / (absolute(height_step) + 1), 1, RAY_SPACING);
  const unsigned narrowest = height < FAR_HEIGHT * width ? 2 : 1;
  for (const unsigned end = x + width; x < end;) {
    const unsigned texel = along / texel_width;
    const unsigned first = x;
    do {
      wall_heights[x++] = height / width;
      height += height_step;
      along += along_step;
    } while (x < end && (x - first < narrowest || (along / texel_width == texel && x - first < widest)));
    *slice++ = (Slice){&strips[texel], x, shade};
  }
  return slice;
}

/// Where two rays meet different faces, another goes between them, and so on until the edge is found. Calls are dear on
/// NVP, since they save registers in memory, so `flatten` has the compiler write them all out in place. That works
/// only for functions in this file or in a header.
__attribute__((flatten)) void find_walls(const Camera* camera) {
  static Sighting sightings[SCREEN_WIDTH + 1];
  Slice* slice = slices;
  sightings[0] = look_through(0, camera);
  bool needs_ray = true;
  for (unsigned x = 0, width = RAY_SPACING; x < SCREEN_WIDTH;) {
    Sighting* left = &sightings[x];
    if (needs_ray) left[width] = look_through(x + width, camera);
    if (width > 1 && left->face != left[width].face) {
      width /= 2;
      needs_ray = true;
    } else {
      slice = add_slices(slice, x, width, left, left + width);
      x += width;
      // The lowest bit of x is the way to the next ray that has been cast already.
      width = smaller(x & -x, RAY_SPACING);
      needs_ray = width == RAY_SPACING;
    }
  }
}

void draw_walls(void) {
  // Outdoors the walls are lower, to show more sky. They still end above the eye, so nothing shows over them.
  const unsigned sixteenths = maze.floor->sky ? 13 : 16;
  unsigned x = 0;
  for (const Slice* slice = slices; x < SCREEN_WIDTH; ++slice) {
    const unsigned end = slice->end;
    // The taller end counts, since no ground is drawn behind a wall.
    const unsigned height = larger(wall_heights[x], wall_heights[end - 1]);
    const unsigned shown = height * sixteenths / 16;
    draw_strip(slice->strip, x, end - x, HORIZON * FINE + height / 2 - shown, shown, slice->shade);
    x = end;
  }
}
