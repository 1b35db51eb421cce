// Moves each shot until it hits the hero or a wall, or leaves the view.

#include "shots.h"

#include <curio.h>

#include "art.h"
#include "camera.h"
#include "hero.h"
#include "levels.h"
#include "numbers.h"
#include "particles.h"

typedef struct Shot {
  bool is_flying;
  int sprite;
  int x, y, speed_x, speed_y;
  int weight;
} Shot;

enum { SHOT_COUNT = 8 };

static Shot shots[SHOT_COUNT];

void add_shot(int sprite, int x, int y, int speed_x, int speed_y, int weight) {
  for (Shot* shot = shots; shot < shots + SHOT_COUNT; ++shot) {
    if (shot->is_flying) continue;
    *shot = (Shot){true, sprite, x, y, speed_x, speed_y, weight};
    return;
  }
}

void clear_shots(void) {
  for (Shot* shot = shots; shot < shots + SHOT_COUNT; ++shot) shot->is_flying = false;
}

void update_shots(void) {
  for (Shot* shot = shots; shot < shots + SHOT_COUNT; ++shot) {
    if (!shot->is_flying) continue;
    shot->speed_y += shot->weight;
    shot->x += shot->speed_x;
    shot->y += shot->speed_y;
    const bool has_hit = hero_touches(shot->x, shot->y + 2 * PIXEL, 2, 4);
    if (has_hit && hero.dash == 0) hurt_hero(shot->x);
    if (has_hit || !is_in_view(shot->x, shot->y, 64) ||
        get_tile(level->map, LAYER_WALLS, to_pixels(shot->x), to_pixels(shot->y)) != NO_TILE) {
      shot->is_flying = false;
      add_burst(shot->x, shot->y, 4, 180, FALLING, shot->sprite == SPRITE_DUST ? PINK : FROST);
    }
  }
}

void draw_shots(void) {
  for (const Shot* shot = shots; shot < shots + SHOT_COUNT; ++shot) {
    if (shot->is_flying) draw_sprite(to_pixels(shot->x) - 8, to_pixels(shot->y) - 8, sprites, shot->sprite, FLIP_NONE);
  }
}
