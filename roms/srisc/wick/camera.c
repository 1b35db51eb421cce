// Makes the camera follow the hero.

#include "camera.h"

#include "art.h"
#include "hero.h"
#include "levels.h"
#include "numbers.h"

enum { LOOK_AHEAD = 28, FLOOR_ON_SCREEN = 114, HEADROOM = 58 };

Camera camera;

static int wanted_camera_x(void) {
  return clamp(to_pixels(hero.x) + camera.lead - SCREEN_WIDTH / 2, 0, level->map->width - SCREEN_WIDTH);
}

static int wanted_camera_y(void) {
  const int lowest = level->map->height - SCREEN_HEIGHT;
  return lowest < TILE ? lowest : clamp(camera.floor - FLOOR_ON_SCREEN, 0, lowest);
}

void place_camera(void) {
  camera.lead = 0;
  camera.floor = to_pixels(hero.y);
  camera.x = wanted_camera_x();
  camera.y = wanted_camera_y();
}

/// The camera follows the floor on which the hero last stood, so that a plain jump does not rock the picture.
void update_camera(void) {
  const int y = to_pixels(hero.y);
  camera.floor = hero.is_grounded ? y : clamp(camera.floor, y, y + FLOOR_ON_SCREEN - HEADROOM);
  if (hero.speed_x != 0) camera.lead = approach(camera.lead, hero.facing * LOOK_AHEAD, 1);
  camera.x = wanted_camera_x();
  camera.y = approach(camera.y, wanted_camera_y(), 1 + magnitude(wanted_camera_y() - camera.y) / 8);
}
