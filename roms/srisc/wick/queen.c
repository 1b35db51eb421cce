// The Queen's moods: she sheds dust, dives across, and then has to rest.

#include "queen.h"

#include <curio.h>

#include "art.h"
#include "game.h"
#include "hero.h"
#include "lettering.h"
#include "levels.h"
#include "numbers.h"
#include "particles.h"
#include "props.h"
#include "shots.h"
#include "sounds.h"

typedef enum Mood { QUEEN_GONE, QUEEN_HOVERING, QUEEN_WARNING, QUEEN_DIVING, QUEEN_RESTING, QUEEN_REELING } Mood;

enum { QUEEN_HEALTH = 4, QUEEN_SPRITE_RESTING = 4, QUEEN_SPRITE_FLASH = 5 };

typedef struct Queen {
  Mood mood;
  int left, right, top, bottom;
  int x, y;  ///< The tip of her tail.
  int facing, timer, health;
} Queen;

static Queen queen;

void load_queen(void) {
  const MapObject* area = find_object(level->map, "queen", 0);
  is_beacon_guarded = area != 0;
  queen = (Queen){.mood = QUEEN_GONE};
  if (!area) return;
  queen.mood = QUEEN_HOVERING;
  queen.health = QUEEN_HEALTH;
  queen.left = (area->x + TILE) * PIXEL;
  queen.right = (area->x + area->width - TILE) * PIXEL;
  queen.top = (area->y + 66) * PIXEL;
  queen.bottom = (area->y + area->height) * PIXEL;
  queen.x = queen.right;
}

bool has_queen(void) { return queen.right != 0; }

static void set_mood(Mood mood) {
  queen.mood = mood;
  queen.timer = 0;
}

static int queen_anger(void) { return QUEEN_HEALTH - queen.health; }

static void fly_towards(int x, int y, int speed) {
  queen.x = approach(queen.x, x, speed);
  queen.y = approach(queen.y, y, speed);
}

static void hover(void) {
  fly_towards((queen.left + queen.right) / 2 + sine(queen.timer / 2) * 100, queen.top + sine(queen.timer * 2) * 6, 400);
  if ((queen.timer & 63) == 63) {
    const int aim = clamp((hero.x - queen.x) / 64, -300, 300);
    for (int spread = -queen_anger(); spread <= queen_anger(); spread += 2)
      add_shot(SPRITE_DUST, queen.x, queen.y - 8 * PIXEL, aim + spread * 100, 0, 9);
    play_effect(throw_sound);
  }
  if (queen.timer < 230) return;
  queen.facing = hero.x < (queen.left + queen.right) / 2 ? -1 : 1;
  set_mood(QUEEN_WARNING);
}

static void warn(void) {
  const int x = queen.facing > 0 ? queen.left : queen.right;
  fly_towards(x, queen.x == x ? queen.bottom - 2 * PIXEL : queen.top, 3 * PIXEL);
  if (queen.timer == 80) play_effect(screech_sound);
  if (queen.timer == 115) set_mood(QUEEN_DIVING);
}

static void dive(void) {
  const int x = queen.facing > 0 ? queen.right : queen.left;
  fly_towards(x, queen.bottom + 2 * PIXEL, 720 + queen_anger() * 100);
  add_burst(queen.x, queen.y - 16 * PIXEL, 1, 120, WEIGHTLESS, PINK);
  if (queen.x != x) return;
  game.shake = 12;
  play_effect(crumble_sound);
  set_mood(QUEEN_RESTING);
}

static void reel(void) {
  if (queen.health > 0) {
    fly_towards(queen.x, queen.top, 2 * PIXEL);
    if (queen.timer == 50) set_mood(QUEEN_HOVERING);
    return;
  }
  fly_towards((queen.left + queen.right) / 2, queen.top, PIXEL);
  if ((queen.timer & 7) == 0) {
    add_burst(queen.x, queen.y - 24 * PIXEL, 10, 560, WEIGHTLESS, queen.timer & 8 ? PINK : YELLOW);
    play_effect(burn_sound);
  }
  if (queen.timer < 128) return;
  game.score += QUEEN_POINTS;
  game.shake = 20;
  is_beacon_guarded = false;
  set_mood(QUEEN_GONE);
}

static void hit_queen(void) {
  launch_hero(BOUNCE_SPEED, false);
  game.shake = 10;
  game.freeze = 8;
  add_burst(queen.x, queen.y - 28 * PIXEL, 20, 480, FALLING, PINK);
  play_effect(stomp_sound);
  set_mood(QUEEN_REELING);
  if (--queen.health > 0) return;
  clear_shots();
  stop_music();
}

static void meet_queen(void) {
  if (!hero_touches(queen.x, queen.y, 16, 34)) return;
  const bool is_from_above = hero.speed_y > 0 && hero.previous_y < queen.y - 24 * PIXEL;
  if (queen.mood == QUEEN_RESTING) {
    if (is_from_above || hero.dash > 0) hit_queen();
  } else if (is_from_above) {
    launch_hero(BOUNCE_SPEED, true);
    play_effect(spring_sound);
  } else if (hero_touches(queen.x, queen.y - 4 * PIXEL, 9, 24)) {
    hurt_hero(queen.x);
  }
}

void update_queen(void) {
  ++queen.timer;
  switch (queen.mood) {
    case QUEEN_GONE:
      if (has_queen()) sign_text = "Now light the great lamp!";
      return;
    case QUEEN_REELING: reel(); return;
    case QUEEN_HOVERING: hover(); break;
    case QUEEN_WARNING: warn(); break;
    case QUEEN_DIVING: dive(); break;
    case QUEEN_RESTING:
      if (queen_anger() == 0) sign_text = "She is dizzy. Stomp or dash!";
      if (queen.timer > 170) set_mood(QUEEN_REELING);
      break;
  }
  meet_queen();
}

void draw_queen(void) {
  if (queen.mood == QUEEN_GONE) return;
  const int x = to_pixels(queen.x), y = to_pixels(queen.y);
  const bool is_about_to_dive = queen.mood == QUEEN_WARNING && queen.timer > 80;
  int sprite = (game.world_ticks >> (is_about_to_dive ? 1 : 2)) & 3;
  if (queen.mood == QUEEN_RESTING) sprite = QUEEN_SPRITE_RESTING;
  if (queen.mood == QUEEN_REELING && (queen.timer & 12) == 0) sprite = QUEEN_SPRITE_FLASH;
  draw_sprite(x - 32 + (is_about_to_dive ? queen.timer & 2 : 0), y - 46, queen_sprites, sprite, FLIP_NONE);
  if (queen.mood != QUEEN_RESTING) return;
  for (int angle = queen.timer * 3; angle < queen.timer * 3 + 128; angle += 43)
    fill_circle(x + (cosine(angle) >> 4), y - 44 + (sine(angle) >> 6), 1, YELLOW);
}

void draw_queen_health(void) {
  if (queen.mood == QUEEN_GONE) return;
  draw_panel(SCREEN_WIDTH / 2, 5, QUEEN_HEALTH * 24 + 5, 9);
  for (int part = 0; part < queen.health; ++part)
    fill_rectangle(SCREEN_WIDTH / 2 - QUEEN_HEALTH * 12 + 1 + part * 24, 8, 23, 3, PINK);
}
