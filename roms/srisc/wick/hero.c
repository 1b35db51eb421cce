// Moves Wick as the pad says, and stops him at walls and ledges.

#include "hero.h"

#include <curio.h>

#include "art.h"
#include "game.h"
#include "levels.h"
#include "numbers.h"
#include "particles.h"
#include "sounds.h"

enum {
  RUN_SPEED = 448,
  GROUND_GRIP = 56,
  AIR_GRIP = 40,
  ICE_GRIP = 11,
  JUMP_SPEED = 1200,
  RISING_GRAVITY = 50,
  CUT_GRAVITY = 150,  ///< Ends a jump early once the button is let go.
  FASTEST_FALL = 1150,
  DASH_SPEED = 1024,
};

enum {
  COYOTE_FRAMES = 6,  ///< A jump still works this long after running off an edge.
  BUFFER_FRAMES = 7,  ///< A jump or a dash that is pressed this early still happens.
  DASH_FRAMES = 12,
  DASH_REST_FRAMES = 26,
  SAFE_FRAMES = 90,
  STUNNED_FRAMES = 12,
  CORNER_SLIP = 4,  ///< Pixels by which the head slides round the corner of a ceiling.
};

Hero hero;

void place_hero(int x, int y) {
  hero = (Hero){.x = x, .y = y, .previous_y = y, .facing = 1, .hearts = MOST_HEARTS, .is_grounded = true};
}

static int count_under_body(int layer, int x, int y) {
  return count_tiles(level->map, layer, x - HERO_HALF_WIDTH, y - HERO_HEIGHT, 2 * HERO_HALF_WIDTH, HERO_HEIGHT);
}

bool is_blocked(int x, int y) {
  return x < HERO_HALF_WIDTH || x > level->map->width - HERO_HALF_WIDTH || count_under_body(LAYER_WALLS, x, y) ||
         count_under_body(LAYER_WEBS, x, y);
}

static bool is_on_ledge(int x, int y) {
  return (y & (TILE - 1)) == 0 && !get_held(PAD_DOWN) &&
         count_tiles(level->map, LAYER_LEDGES, x - HERO_HALF_WIDTH, y, 2 * HERO_HALF_WIDTH, 1);
}

bool hero_touches(int x, int y, int half_width, int height) {
  return magnitude(hero.x - x) < (half_width + HERO_HALF_WIDTH) * PIXEL && hero.y > y - height * PIXEL &&
         hero.y - HERO_HEIGHT * PIXEL < y;
}

void land_hero(int y) {
  if (hero.speed_y > 3 * PIXEL) {
    hero.squash = 6;
    add_burst(hero.x, y - PIXEL, 5, 130, WEIGHTLESS, WAX);
  }
  hero.y = y;
  hero.speed_y = 0;
  hero.is_grounded = hero.can_dash = true;
  hero.coyote = COYOTE_FRAMES;
}

void launch_hero(int speed, bool can_cut) {
  hero.speed_y = -speed;
  hero.can_cut_jump = can_cut;
  hero.can_dash = true;
  hero.is_grounded = false;
  hero.coyote = hero.dash = hero.squash = 0;
}

void hurt_hero(int from_x) {
  if (hero.safe > 0 || hero.hearts == 0) return;
  --hero.hearts;
  hero.safe = SAFE_FRAMES;
  hero.stunned = STUNNED_FRAMES;
  hero.speed_x = sign(hero.x - from_x) * PIXEL;
  launch_hero(3 * PIXEL, false);
  game.shake = 10;
  game.freeze = 5;
  add_burst(hero.x, hero.y - 8 * PIXEL, 10, 350, FALLING, WAX);
  play_effect(hurt_sound);
}

/// Moves the hero a pixel at a time, so that he stops flush with a wall.
void move_hero_across(int distance) {
  const int step = sign(distance), y = to_pixels(hero.y), target = to_pixels(hero.x + distance);
  for (int x = to_pixels(hero.x); x != target; x += step) {
    if (!is_blocked(x + step, y)) continue;
    hero.x = x * PIXEL;
    hero.speed_x = 0;
    return;
  }
  hero.x += distance;
}

static bool slip_round_corner(int y) {
  const int x = to_pixels(hero.x);
  for (int slip = 1; slip <= CORNER_SLIP; ++slip) {
    const bool is_right_free = !is_blocked(x + slip, y);
    if (is_right_free || !is_blocked(x - slip, y)) {
      hero.x += (is_right_free ? slip : -slip) * PIXEL;
      return true;
    }
  }
  return false;
}

static void move_hero_up(void) {
  for (int y = to_pixels(hero.y); y > to_pixels(hero.y + hero.speed_y); --y) {
    if (!is_blocked(to_pixels(hero.x), y - 1) || slip_round_corner(y - 1)) continue;
    hero.y = y * PIXEL;
    hero.speed_y = 0;
    return;
  }
  hero.y += hero.speed_y;
}

static void move_hero_down(void) {
  const int x = to_pixels(hero.x);
  for (int y = to_pixels(hero.y); y <= to_pixels(hero.y + hero.speed_y); ++y) {
    if (!is_blocked(x, y + 1) && !is_on_ledge(x, y)) continue;
    land_hero(y * PIXEL);
    return;
  }
  hero.y += hero.speed_y;
}

void drop_hero(void) {
  hero.speed_y = smaller(hero.speed_y + FALLING_GRAVITY, FASTEST_FALL);
  move_hero_down();
}

static void run(int direction) {
  int grip = hero.is_grounded ? GROUND_GRIP : AIR_GRIP;
  if (hero.is_grounded && get_tile(level->map, LAYER_WALLS, to_pixels(hero.x), to_pixels(hero.y)) == TILE_ICE)
    grip = ICE_GRIP;
  if (hero.stunned == 0) hero.speed_x = approach(hero.speed_x, direction * RUN_SPEED, grip);
}

static int hero_gravity(void) {
  if (hero.speed_y >= 0) return FALLING_GRAVITY;
  const bool is_cut = hero.can_cut_jump && !get_held(PAD_A);
  return is_cut ? CUT_GRAVITY : RISING_GRAVITY;
}

static void jump_and_fall(void) {
  if (hero.jump_buffer > 0 && hero.coyote > 0) {
    hero.jump_buffer = 0;
    launch_hero(JUMP_SPEED, true);
    add_burst(hero.x, hero.y - PIXEL, 3, 90, WEIGHTLESS, WAX);
    play_effect(jump_sound);
  }
  hero.speed_y = smaller(hero.speed_y + hero_gravity(), FASTEST_FALL);
}

static void start_dash(void) {
  hero.dash = DASH_FRAMES;
  hero.dash_rest = DASH_REST_FRAMES;
  hero.can_dash = false;
  play_effect(dash_sound);
}

static void dash(void) {
  hero.speed_x = hero.facing * (hero.dash > 1 ? DASH_SPEED : RUN_SPEED);
  hero.speed_y = 0;
  add_burst(hero.x, hero.y - 8 * PIXEL, 2, 70, RISING, hero.dash & 1 ? ORANGE : YELLOW);
  if (take_tiles(level->map, LAYER_WEBS, to_pixels(hero.x) - 10, to_pixels(hero.y) - 30, 20, 44) == 0) return;
  add_burst(hero.x + hero.facing * 14 * PIXEL, hero.y - 14 * PIXEL, 14, 300, RISING, ORANGE);
  play_effect(burn_sound);
}

void note_presses(void) {
  if (get_pressed(PAD_A)) hero.jump_buffer = BUFFER_FRAMES;
  if (get_pressed(PAD_B)) hero.dash_buffer = BUFFER_FRAMES;
}

void update_hero(void) {
  count_down(&hero.coyote);
  count_down(&hero.jump_buffer);
  count_down(&hero.dash_buffer);
  count_down(&hero.dash);
  count_down(&hero.dash_rest);
  count_down(&hero.safe);
  count_down(&hero.stunned);
  count_down(&hero.squash);

  const int direction = get_held(PAD_RIGHT) - get_held(PAD_LEFT);
  if (direction != 0 && hero.dash == 0) hero.facing = direction;
  note_presses();
  if (hero.dash_buffer > 0 && hero.can_dash && hero.dash_rest == 0) start_dash();
  if (hero.jump_buffer > 0 && hero.coyote > 0) hero.dash = 0;
  if (hero.dash > 0) {
    dash();
  } else {
    run(direction);
    jump_and_fall();
  }

  hero.previous_y = hero.y;
  hero.is_grounded = false;
  move_hero_across(hero.speed_x);
  if (hero.speed_y < 0) {
    move_hero_up();
  } else {
    move_hero_down();
  }

  // Thorns fill only the lower half of their tile, so the test is at his chest.
  if (count_tiles(level->map, LAYER_THORNS, to_pixels(hero.x) - 1, to_pixels(hero.y) - 11, 2, 1)) hurt_hero(hero.x);
  if ((game.world_ticks & 15) == 0) add_burst(hero.x, hero.y - 22 * PIXEL, 1, 40, RISING, YELLOW);
}
