// Puts the view together, from the back to the front.

#include "view.h"

#include <curio.h>

#include "art.h"
#include "billboards.h"
#include "geometry.h"
#include "ground.h"
#include "light.h"
#include "maze.h"
#include "player.h"
#include "snuffers.h"
#include "strips.h"
#include "walls.h"

enum { FADING_FRAMES = 24 };

static void add_thing(const Thing* thing, unsigned frame) {
  const Point place = thing->place;
  const unsigned hover = 56 + (sine(frame * 14 + place.x) >> 9);
  switch (thing->kind) {
    case LAMP: add_billboard(thing_strips[SPRITE_LAMP], place, 13, 0); break;
    case LIT_LAMP: add_billboard(thing_strips[SPRITE_LIT_LAMP + frame / 6 % 4], place, 13, 0); break;
    case ORNAMENT: add_billboard(floor_strips[FLOOR_ORNAMENT], place, 12, 0); break;
    case GEM: add_billboard(thing_strips[SPRITE_GEM + frame / 8 % 4], place, 5, hover); break;
    case OIL: add_billboard(thing_strips[SPRITE_OIL], place, 6, 0); break;
    case HEART: add_billboard(thing_strips[SPRITE_HEART], place, 5, hover); break;
    case GOLD_KEY: add_billboard(thing_strips[SPRITE_GOLD_KEY], place, 7, hover); break;
    case BLUE_KEY: add_billboard(thing_strips[SPRITE_BLUE_KEY], place, 7, hover); break;
    default: break;
  }
}

static void add_snuffer(const Snuffer* snuffer, unsigned frame) {
  const int faded = BANISHED_FRAMES - snuffer->banished;
  if (snuffer->banished == 0) {
    add_billboard(thing_strips[SPRITE_SNUFFER + frame / 7 % 4], snuffer->place, 14, 16 + (sine(frame * 18) >> 9));
  } else if (faded < FADING_FRAMES) {
    add_billboard(thing_strips[SPRITE_FADING_SNUFFER + faded * 3 / FADING_FRAMES], snuffer->place, 14, 16 + faded);
  }
}

void draw_view(Eye eye, int lantern_strength, int bob, unsigned frame) {
  const Camera camera = camera_for(eye, lantern_strength);
  find_walls(&camera);

  set_camera(0, HORIZON - SCREEN_HEIGHT / 2 + bob);
  if (maze.floor->sky) draw_sky(maze.floor->sky, eye.angle);
  draw_ground(&camera);
  draw_walls();

  begin_billboards(&camera);
  for (int index = 0; index < snuffer_count; ++index) add_snuffer(&snuffers[index], frame);
  for (int index = 0; index < maze.thing_count; ++index) add_thing(&maze.things[index], frame);
  draw_billboards();
  set_camera(0, 0);
}

/// The lantern's sheet has four frames of a full flame, two of a low one, and the flare.
static int lantern_sprite(unsigned frame) {
  if (player.flare > 0) return 6;
  return player.oil < FLARE_OIL ? 4 + frame / 8 % 2 : frame / 6 % 4;
}

void draw_keepers_view(unsigned frame) {
  const int flicker = (sine(frame * 37) + sine(frame * 59)) >> 12;
  const int strength = 34 + smaller(player.oil, FULL_OIL / 2) * 66 / (FULL_OIL / 2) + flicker + 14 * player.flare;
  // The head dips at each step, and the lantern swings over two.
  const unsigned swing = player.stride / 8;
  draw_view(player.eye, strength, sine(2 * swing) * player.speed / (CELL * 150), frame);

  const int x = 236 + sine(swing) * 5 / CELL - player.turning / 3;
  const int y = 126 + sine(2 * swing) * 3 / CELL - smaller(player.flare, 3);
  draw_sprite(x, y, lantern_sheet, lantern_sprite(frame), FLIP_NONE);
}
