// Which part of the level the screen shows.

#pragma once

#include <stdbool.h>

#include "art.h"
#include "numbers.h"

typedef struct Camera {
  int x, y;  ///< The top left corner, in pixels.
  int lead;  ///< How far it looks ahead of the hero.
  int floor;
} Camera;

extern Camera camera;

/// Puts the camera on the hero at once.
void place_camera(void);
void update_camera(void);

/// Whether a point is on the screen, or within `margin` pixels of it.
static inline bool is_in_view(int x, int y, int margin) {
  return x > (camera.x - margin) * PIXEL && x < (camera.x + SCREEN_WIDTH + margin) * PIXEL &&
         y > (camera.y - margin) * PIXEL && y < (camera.y + SCREEN_HEIGHT + margin) * PIXEL;
}
