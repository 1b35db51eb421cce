// Light comes from the lantern, which is worked out as the view is drawn, and from lit lamps, which is kept for each
// tile. Brightness is counted in sixteenths of a shade.

#pragma once

#include <stdbool.h>
#include <stdint.h>

#include "art.h"
#include "floors.h"
#include "geometry.h"
#include "maze.h"

enum {
  TILES_IN_CELL = 4,  ///< A tile is one texel of the ground.
  TILE = CELL / TILES_IN_CELL,
  GRAIN = CELL / 16,  ///< Light is worked out in this coarse unit, so that squares of distances stay small.
};

typedef struct Tile {
  uint8_t lamplight, ground, ceiling;
} Tile;

enum { TILE_COLUMNS = MOST_COLUMNS * TILES_IN_CELL };

extern Tile tiles[MOST_ROWS * TILES_IN_CELL][TILE_COLUMNS];

typedef struct Camera {
  Point place, ahead;
  unsigned lantern_power;
  unsigned ambient_light;
} Camera;

/// A strength of 100 is a full lantern.
Camera camera_for(Eye eye, int lantern_strength);

/// What to add to a material's colour, so many grains from the lantern.
static inline unsigned shade_for(unsigned lantern_power, int across, int down, unsigned other_light) {
  const unsigned softness = 7 * 16 * 16;
  const unsigned level = (lantern_power / (across * across + down * down + softness) + other_light) / 16;
  return level < DARKEST ? (DARKEST - level) * MATERIAL_COUNT : 0;
}

static inline unsigned shade_at(const Camera* camera, unsigned x, unsigned y) {
  const int across = x / GRAIN - (unsigned)camera->place.x / GRAIN;
  const int down = y / GRAIN - (unsigned)camera->place.y / GRAIN;
  return shade_for(camera->lantern_power, across, down, camera->ambient_light + tiles[y / TILE][x / TILE].lamplight);
}

static inline unsigned shaded(unsigned colour, unsigned shade) {
  return colour < FIRST_MATERIAL ? colour : colour + shade;
}

/// Whether the cell has enough lamplight to keep snuffers off.
bool is_safe(unsigned index);

/// Lays the ground and the ceiling, all in the dark. It takes several frames.
void lay_tiles(void);
void light_lamp(Thing* lamp);
/// Lets the latest lamp's light reach a little further. Call it in each frame.
void spread_light(void);
