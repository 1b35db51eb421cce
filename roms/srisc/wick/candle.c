// Chooses Wick's pose, and draws it.

#include "candle.h"

#include <curio.h>

#include "art.h"
#include "game.h"
#include "hero.h"
#include "numbers.h"

static Pose choose_pose(void) {
  if (hero.stunned > 0) return POSE_HURT;
  if (hero.dash > 0) return POSE_DASH;
  if (!hero.is_grounded) return hero.speed_y < 0 ? POSE_RISE : POSE_FALL;
  if (game.scene == SCENE_CLEARED) return POSE_CHEER;
  if (hero.squash > 0) return POSE_LAND;
  if (hero.speed_x != 0) return POSE_RUN;
  return (game.world_ticks & 127) < 8 ? POSE_BLINK : POSE_STAND;
}

void draw_candle(int x, int y, Pose pose, int facing, int ticks) {
  const int frame = (pose == POSE_RUN || pose == POSE_DASH ? ticks >> 2 : ticks >> 3) & 3;
  draw_sprite(x - 12, y - 31, hero_sprites, pose * 4 + frame, flips_for(facing));
}

void draw_hero(void) {
  const bool is_flickering = hero.stunned == 0 && (hero.safe & 6) == 6;
  if (hero.hearts == 0 || is_flickering) return;
  draw_candle(to_pixels(hero.x), to_pixels(hero.y), choose_pose(), hero.facing, game.world_ticks);
}
