// Draws the sky, the land and the sea from the back to the front, and moves the rain and the snow.

#include "backdrop.h"

#include <curio.h>

#include "art.h"
#include "levels.h"
#include "numbers.h"

enum { BACKDROP_WIDTH = 240, BACKDROP_HEIGHT = 80, SPECK_COUNT = 32 };

/// The columns of backdrops.png, which has a row for each look but the night.
enum { BACKDROP_HIGH, BACKDROP_FAR, BACKDROP_NEAR, BACKDROPS_IN_ROW };

/// Random places, for the stars and for the weather.
static struct { int x, y; } specks[SPECK_COUNT];

void scatter_specks(void) {
  for (int index = 0; index < SPECK_COUNT; ++index) {
    specks[index].x = index * 16 + get_random(16);
    specks[index].y = get_random(256);
  }
}

static void draw_stars(int ticks) {
  for (int index = 0; index < SPECK_COUNT; ++index) {
    const int x = index * 10 + (specks[index].x & 7), y = specks[index].y * 3 >> 3;
    const bool is_twinkling = ((ticks + specks[index].y * 4) & 255) < 20;
    if (is_twinkling) draw_circle(x, y, 1, LILAC);
    draw_pixel(x, y, is_twinkling || (index & 3) == 0 ? WHITE : LILAC);
  }
}

static void draw_sky(Look look, int ticks) {
  for (int x = 0; x < SCREEN_WIDTH; x += TILE) draw_sprite(x, 0, skies, look, FLIP_NONE);
  if (look == LOOK_SNOW || look == LOOK_NIGHT) draw_stars(ticks);
  if (look == LOOK_DUSK) {
    fill_circle(236, 72, 27, PEACH);
    fill_circle(236, 72, 23, CREAM);
  }
}

static void draw_strip(Look look, int column, int scroll, int y) {
  for (int x = -(scroll % BACKDROP_WIDTH); x < SCREEN_WIDTH; x += BACKDROP_WIDTH)
    draw_sprite(x, y, backdrops, look * BACKDROPS_IN_ROW + column, FLIP_NONE);
}

/// Draws a strip whose bottom colour goes on down to the edge of the screen.
static void draw_land(Look look, int column, int scroll, int y) {
  const unsigned char* pixels = sprite_pixels(backdrops, look * BACKDROPS_IN_ROW + column);
  draw_strip(look, column, scroll, y);
  fill_rectangle(0, y + BACKDROP_HEIGHT, SCREEN_WIDTH, SCREEN_HEIGHT, pixels[BACKDROP_WIDTH * BACKDROP_HEIGHT - 1]);
}

static void draw_sea(int horizon, int ticks) {
  fill_rectangle(0, horizon, SCREEN_WIDTH, SCREEN_HEIGHT, DEEP_BLUE);
  for (int index = 0; index < SPECK_COUNT; ++index) {
    const int depth = specks[index].y >> 2, sway = sine(ticks / 2 + specks[index].y) >> 6;
    fill_rectangle(index * 10 + sway, horizon + depth, 4 + (depth >> 2), 1, index & 3 ? SEA_BLUE : BLUE);
  }
}

static void draw_moon(int x, int y) {
  fill_circle(x, y, 13, FROST);
  fill_circle(x - 5, y - 3, 3, PALE_BLUE);
  fill_circle(x + 4, y + 5, 2, PALE_BLUE);
  fill_circle(x + 5, y - 6, 1, PALE_BLUE);
}

void draw_night(int horizon, int ticks) {
  draw_sky(LOOK_NIGHT, ticks);
  draw_moon(30, horizon - 66);
  draw_strip(LOOK_RAIN, BACKDROP_HIGH, ticks >> 4, horizon - 76);
  draw_sea(horizon, ticks);
}

void draw_backdrop(Look look, int scroll, int altitude, int ticks) {
  if (look == LOOK_NIGHT) {
    draw_night(118 + (altitude >> 5), ticks);
    return;
  }
  draw_sky(look, ticks);
  draw_strip(look, BACKDROP_HIGH, look == LOOK_CAVE ? scroll >> 2 : (scroll + ticks) >> 4, 0);
  draw_land(look, BACKDROP_FAR, scroll >> 3, 52 + (altitude >> 3));
  draw_land(look, BACKDROP_NEAR, scroll * 3 >> 3, 70 + (altitude >> 2));
}

/// The specks wrap round in a field of 512x256 pixels, of which the screen shows a part.
void draw_weather(Look look, int camera_x, int camera_y, int ticks) {
  if (look == LOOK_NIGHT) return;
  int drift = 0, drop = -ticks >> 3;  // In fair weather, the specks rise slowly.
  if (look == LOOK_RAIN) {
    drift = ticks * 2;
    drop = ticks * 5;
  } else if (look == LOOK_SNOW) {
    drift = ticks >> 1;
    drop = ticks * 3 >> 2;
  }
  for (int index = 0; index < SPECK_COUNT; ++index) {
    const int x = (specks[index].x - camera_x - drift) & 511, y = (specks[index].y - camera_y + drop) & 255;
    if (look == LOOK_RAIN) {
      draw_line(x, y, x - 3, y + 7, GREY);
      draw_line(x ^ 256, y ^ 128, (x ^ 256) - 2, (y ^ 128) + 5, GREY);
      continue;
    }
    const int sway = sine(ticks + specks[index].y) >> 6;
    if (look == LOOK_SNOW) {
      fill_rectangle(x + sway, y, 2, 2, WHITE);
      draw_pixel((x ^ 256) - sway, y ^ 128, FROST);
    } else if (sway > -3) {
      draw_pixel(x + sway, y, look == LOOK_CAVE ? MINT : CREAM);
    }
  }
}
