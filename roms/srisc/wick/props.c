// What each kind of prop does, and how it looks.

#include "props.h"

#include <curio.h>

#include "art.h"
#include "camera.h"
#include "game.h"
#include "hero.h"
#include "levels.h"
#include "numbers.h"
#include "particles.h"
#include "sounds.h"

typedef enum PropKind {
  PROP_BEACON,
  PROP_LANTERN,
  PROP_SIGN,
  PROP_SPRING,
  PROP_HEART,
  PROP_LIFT,
  PROP_CRUMBLE,
  PROP_TORCH,
  PROP_KINDS
} PropKind;

static const char* const prop_names[PROP_KINDS] = {"beacon", "lantern", "sign",    "spring",
                                                   "heart",  "lift",    "crumble", "torch"};

typedef struct Prop {
  PropKind kind;
  int number;  ///< Its index among the props of its kind.
  const MapObject* area;
  int x, y;  ///< The middle of its foot, or of a platform's top.
  int timer;
  bool is_used;  ///< Whether it has been lit, taken or stood on.
} Prop;

enum { MOST_PROPS = 48, SPRING_SPEED = 1680, LIFT_WAIT = 40, CRUMBLE_FRAMES = 36, REGROW_FRAMES = 170 };

static Prop props[MOST_PROPS];
static Prop* props_end = props;
int checkpoint_x, checkpoint_y;
const char* sign_text;
bool is_beacon_guarded;

void load_props(void) {
  props_end = props;
  for (PropKind kind = 0; kind < PROP_KINDS; ++kind) {
    const MapObject* area = 0;
    for (int number = 0; props_end < props + MOST_PROPS; ++number) {
      area = find_object(level->map, prop_names[kind], area);
      if (!area) break;
      const int x = area->x + (kind == PROP_LIFT ? TILE : TILE / 2);
      const int y = area->y + area->height - (kind == PROP_LIFT || kind == PROP_CRUMBLE ? TILE : 0);
      *props_end++ = (Prop){kind, number, area, .x = x * PIXEL, .y = y * PIXEL};
    }
  }
}

/// Moves a platform, and with it the hero if he is on it. Returns whether he is.
static bool carry_hero(Prop* platform, int half_width, int across, int down) {
  const bool was_above = hero.previous_y <= platform->y + PIXEL, has_reached = hero.y >= platform->y + smaller(down, 0);
  platform->x += across;
  platform->y += down;
  if (!was_above || !has_reached || hero.speed_y < 0 || hero.hearts == 0) return false;
  if (magnitude(hero.x - platform->x) >= (half_width + HERO_HALF_WIDTH) * PIXEL) return false;
  if (is_blocked(to_pixels(hero.x), to_pixels(platform->y))) return false;
  land_hero(platform->y);
  move_hero_across(across);
  return true;
}

/// A lift goes to the other end of its area and back, and waits at both.
static void update_lift(Prop* lift) {
  const int width = lift->area->width - 2 * TILE, length = width > 0 ? width : lift->area->height - TILE;
  const int half_trip = LIFT_WAIT + length, is_returning = lift->timer >= half_trip;
  const int time = is_returning ? lift->timer - half_trip : lift->timer;
  const int speed = is_returning ? -PIXEL : PIXEL;
  const int step = time < LIFT_WAIT ? 0 : speed;
  if (++lift->timer == 2 * half_trip) lift->timer = 0;
  carry_hero(lift, TILE, width > 0 ? step : 0, width > 0 ? 0 : -step);
}

static void update_crumble(Prop* rock) {
  if (rock->timer < CRUMBLE_FRAMES && carry_hero(rock, TILE / 2, 0, 0)) rock->is_used = true;
  if (!rock->is_used) return;
  if (++rock->timer == CRUMBLE_FRAMES) {
    add_burst(rock->x, rock->y, 6, 160, FALLING, WAX);
    play_effect(crumble_sound);
  } else if (rock->timer == REGROW_FRAMES) {
    rock->timer = 0;
    rock->is_used = false;
  }
}

static void update_spring(Prop* spring) {
  count_down(&spring->timer);
  if (hero.speed_y < 0 || !hero_touches(spring->x, spring->y, 6, 10)) return;
  spring->timer = 8;
  launch_hero(SPRING_SPEED, false);
  add_burst(spring->x, spring->y - 8 * PIXEL, 6, 200, WEIGHTLESS, PINK);
  play_effect(spring_sound);
}

static void light_lantern(Prop* lantern) {
  lantern->is_used = true;
  checkpoint_x = lantern->x;
  checkpoint_y = lantern->y;
  hero.hearts = MOST_HEARTS;
  add_burst(lantern->x, lantern->y - 28 * PIXEL, 16, 300, RISING, YELLOW);
  play_effect(lantern_sound);
}

static void take_heart(Prop* heart) {
  heart->is_used = true;
  hero.hearts = MOST_HEARTS;
  game.score += ENEMY_POINTS;
  add_burst(heart->x, heart->y - 8 * PIXEL, 10, 250, WEIGHTLESS, RED);
  play_effect(heart_sound);
}

static void light_beacon(Prop* beacon) {
  beacon->is_used = true;
  add_burst(beacon->x, beacon->y - 32 * PIXEL, 24, 480, RISING, YELLOW);
  enter_scene(SCENE_CLEARED);
}

void add_beacon_ember(int colour) {
  const Prop* beacon = &props[0];  // Props are loaded in the order of their kinds.
  add_burst(beacon->x, beacon->y - 42 * PIXEL, 1, 160, RISING, colour);
}

void update_props(void) {
  sign_text = 0;
  for (Prop* prop = props; prop < props_end; ++prop) {
    switch (prop->kind) {
      case PROP_BEACON:
        if (!is_beacon_guarded && hero_touches(prop->x, prop->y, 14, 56)) light_beacon(prop);
        break;
      case PROP_LANTERN:
        if (!prop->is_used && hero_touches(prop->x, prop->y, 10, 64)) light_lantern(prop);
        break;
      case PROP_SIGN:
        if (prop->number < MOST_SIGNS && hero_touches(prop->x, prop->y, 36, 56)) sign_text = level->signs[prop->number];
        break;
      case PROP_HEART:
        if (!prop->is_used && hero_touches(prop->x, prop->y, 7, 16)) take_heart(prop);
        break;
      case PROP_SPRING: update_spring(prop); break;
      case PROP_LIFT: update_lift(prop); break;
      case PROP_CRUMBLE: update_crumble(prop); break;
      case PROP_TORCH:
      case PROP_KINDS: break;
    }
  }
}

void draw_props(void) {
  for (const Prop* prop = props; prop < props_end; ++prop) {
    if (!is_in_view(prop->x, prop->y, 64)) continue;
    const int x = to_pixels(prop->x), y = to_pixels(prop->y);
    switch (prop->kind) {
      case PROP_BEACON:
        if (prop->is_used) draw_sprite(x - 16, y - 57, fire, (game.world_ticks >> 2) & 3, FLIP_NONE);
        draw_sprite(x - 16, y - 48, lamps, LAMP_BEACON, FLIP_NONE);
        break;
      case PROP_LANTERN: draw_sprite(x - 16, y - 48, lamps, prop->is_used ? LAMP_LIT : LAMP_DARK, FLIP_NONE); break;
      case PROP_SIGN: draw_sprite(x - 8, y - 16, sprites, SPRITE_SIGN, FLIP_NONE); break;
      case PROP_SPRING: draw_sprite(x - 8, y - 16, sprites, SPRITE_SPRING + (prop->timer > 0), FLIP_NONE); break;
      case PROP_HEART:
        if (!prop->is_used)
          draw_sprite(x - 8, y - 16 + (sine(game.world_ticks * 2) >> 7), sprites, SPRITE_HEART, FLIP_NONE);
        break;
      case PROP_LIFT:
        draw_sprite(x - 16, y, sprites, SPRITE_LIFT, FLIP_NONE);
        draw_sprite(x, y, sprites, SPRITE_LIFT, FLIP_X);
        break;
      case PROP_CRUMBLE:
        if (prop->timer < CRUMBLE_FRAMES)
          draw_sprite(x - 8 + ((prop->timer >> 1) & 1), y, sprites, SPRITE_CRUMBLE, FLIP_NONE);
        break;
      case PROP_TORCH:
        draw_sprite(x - 8, y - 17, sprites, SPRITE_FLAME + (((game.world_ticks >> 3) + prop->number) & 3), FLIP_NONE);
        break;
      case PROP_KINDS: break;
    }
  }
}
