// Takes sparks out of the map, and draws those that are left.

#include "sparks.h"

#include <curio.h>

#include "art.h"
#include "camera.h"
#include "game.h"
#include "hero.h"
#include "levels.h"
#include "numbers.h"
#include "particles.h"
#include "sounds.h"

static int spark_streak, streak_frames;

void take_sparks(void) {
  // Sparks that come in a row climb a pentatonic scale.
  static const int semitones[] = {0, 2, 4, 7, 9, 12};
  count_down(&streak_frames);
  const int taken = take_tiles(level->map, LAYER_SPARKS, to_pixels(hero.x) - 4, to_pixels(hero.y) - 19, 8, 18);
  if (taken == 0) return;
  spark_streak = streak_frames > 0 ? smaller(spark_streak + 1, 5) : 0;
  streak_frames = 40;
  game.sparks += taken;
  game.score += taken * SPARK_POINTS;
  add_burst(hero.x + hero.facing * 6 * PIXEL, hero.y - 12 * PIXEL, 5, 220, WEIGHTLESS, CREAM);
  play_effect_at(spark_sound, semitones[spark_streak]);
}

/// Tiles cannot be animated, so each spark is drawn as a sprite. Asking about whole columns first saves time.
void draw_sparks(void) {
  const int left = camera.x & -TILE, top = camera.y & -TILE, height = SCREEN_HEIGHT + TILE;
  for (int x = left; x <= left + SCREEN_WIDTH; x += TILE) {
    const int phase = game.world_ticks + (x >> 1);
    for (int y = top, rest = count_tiles(level->map, LAYER_SPARKS, x, top, 1, height); rest > 0; y += TILE) {
      if (get_tile(level->map, LAYER_SPARKS, x, y) == NO_TILE) continue;
      draw_sprite(x, y + (sine(phase * 2) >> 7), sprites, SPRITE_SPARK + ((phase >> 3) & 3), FLIP_NONE);
      --rest;
    }
  }
}
