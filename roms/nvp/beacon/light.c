// Lays the tiles, and spreads the light of lamps over them.

#include "light.h"

#include <curio.h>
#include <stdint.h>

#include "art.h"
#include "floors.h"
#include "geometry.h"
#include "maze.h"

enum {
  LAMP_REACH = 14,  ///< How far a lamp shines, in tiles.
  LAMP_BRIGHTNESS = 170,
  SAFE_BRIGHTNESS = 70,
};

Tile tiles[MOST_ROWS * TILES_IN_CELL][TILE_COLUMNS];

/// A new lamp's light spreads in square rings of tiles, half a ring in each frame. That looks good, and keeps each
/// frame short.
static struct {
  Point middle;
  int ring;
  int side;  ///< 1 or -1.
} spreading;

Camera camera_for(Eye eye, int lantern_strength) {
  return (Camera){eye.place, direction_of(eye.angle), lantern_strength * 3600, maze.floor->ambient_light};
}

bool is_safe(unsigned index) {
  const unsigned row = index / MOST_COLUMNS * TILES_IN_CELL + TILES_IN_CELL / 2;
  const unsigned column = index % MOST_COLUMNS * TILES_IN_CELL + TILES_IN_CELL / 2;
  return tiles[row][column].lamplight >= SAFE_BRIGHTNESS;
}

void lay_tiles(void) {
  const unsigned char* ground = sprite_pixels(maze.floor->sheet, FLOOR_GROUND);
  const unsigned char* ceiling = sprite_pixels(maze.floor->sheet, FLOOR_CEILING);
  for (unsigned row = 0; row < MOST_ROWS * TILES_IN_CELL; ++row) {
    for (unsigned column = 0; column < TILE_COLUMNS; ++column) {
      const unsigned texel = row % PICTURE_SIZE * PICTURE_SIZE + column % PICTURE_SIZE;
      tiles[row][column] = (Tile){0, ground[texel], ceiling[texel]};
    }
    if (row % 22 == 0) next_frame();
  }
  spreading.ring = LAMP_REACH;
}

static void light_tile(int across, int down) {
  const int left = LAMP_REACH * LAMP_REACH - across * across - down * down;
  const Point place = {spreading.middle.x + across * TILE + TILE / 2, spreading.middle.y + down * TILE + TILE / 2};
  if (left <= 0 || place.x < 0 || place.y < 0 || cell_of(place.x) >= maze.columns || cell_of(place.y) >= maze.rows)
    return;
  if (!is_in_sight(spreading.middle, place)) return;
  const unsigned whole = LAMP_REACH * LAMP_REACH;
  uint8_t* light = &tiles[place.y / TILE][place.x / TILE].lamplight;
  *light = larger(*light, LAMP_BRIGHTNESS * left * left / (whole * whole));
}

void spread_light(void) {
  const int ring = spreading.ring;
  if (ring == LAMP_REACH) return;
  for (int along = -ring; along <= ring; ++along) {
    light_tile(along, spreading.side * ring);
    light_tile(spreading.side * ring, along);
  }
  spreading.side = -spreading.side;
  if (spreading.side == 1) ++spreading.ring;
}

void light_lamp(Thing* lamp) {
  lamp->kind = LIT_LAMP;
  spreading.middle = lamp->place;
  spreading.ring = 0;
  spreading.side = 1;
  if (++maze.lit_lamps == maze.lamps) maze.walls[maze.stair] = WALL_STAIR_OPEN;
}
