// How each species moves. An enemy keeps to the rectangle of its object in the map, so none needs to look at the tiles.

#include "enemies.h"

#include <curio.h>

#include "art.h"
#include "camera.h"
#include "game.h"
#include "hero.h"
#include "levels.h"
#include "numbers.h"
#include "particles.h"
#include "shots.h"
#include "sounds.h"

typedef struct Enemy Enemy;

typedef struct Species {
  const char* name;
  void (*move)(Enemy*);
  int sprite, colour, speed;
  bool is_spiny;  ///< Only a dash beats it.
  bool is_water;  ///< Nothing beats it.
} Species;

struct Enemy {
  const Species* species;
  int left, right, top, bottom;  ///< The limits of x and y.
  int x, y;                      ///< The middle of its foot.
  int speed_y;
  int facing, timer, sprite, flips;
  bool is_beaten;
};

enum { MOST_ENEMIES = 24 };

static Enemy enemies[MOST_ENEMIES];
static Enemy* enemies_end = enemies;

static void walk(Enemy* enemy) {
  enemy->x += enemy->facing * enemy->species->speed;
  if (enemy->x <= enemy->left) enemy->facing = 1;
  if (enemy->x >= enemy->right) enemy->facing = -1;
  enemy->sprite = enemy->species->sprite + ((enemy->timer >> 3) & 1);
}

static void flutter(Enemy* enemy) {
  walk(enemy);
  enemy->y = (enemy->top + enemy->bottom) / 2 + sine(enemy->timer) * 10;
}

/// Makes an enemy leave the bottom of its area at that speed, after every rest of so many frames.
static void bound(Enemy* enemy, int speed, int gravity, int rest) {
  if (enemy->timer == rest) enemy->speed_y = -speed;
  if (enemy->timer < rest) return;
  enemy->speed_y += gravity;
  enemy->y = smaller(enemy->y + enemy->speed_y, enemy->bottom);
  if (enemy->y == enemy->bottom) enemy->timer = 0;
}

static void hop(Enemy* enemy) {
  bound(enemy, 820, 44, 50);
  const bool is_in_air = enemy->y < enemy->bottom;
  if (is_in_air) walk(enemy);
  enemy->sprite = SPRITE_FROG + is_in_air;
}

static void leap(Enemy* enemy) {
  // The enemy slows down as it nears the top of its area, whatever the height.
  enum { REST = 50, HALF_TURN = 64 };
  const int angle = larger(0, enemy->timer - REST) * 3 / 4;
  enemy->y = enemy->bottom + TILE * PIXEL - to_pixels(enemy->bottom + TILE * PIXEL - enemy->top) * sine(angle);
  if (angle == 2 || angle == HALF_TURN - 4) add_burst(enemy->x, enemy->bottom - 14 * PIXEL, 4, 200, FALLING, PALE_BLUE);
  if (angle >= HALF_TURN) enemy->timer = 0;
  enemy->sprite = SPRITE_FISH + ((enemy->timer >> 2) & 1);
  enemy->flips = angle > HALF_TURN / 2 ? FLIP_Y : FLIP_NONE;
}

/// Makes an enemy hang at one end until the hero comes near, and then dive across to the other.
static void swoop(Enemy* enemy) {
  enum { REST = 60, FLIGHT = 128 };
  const bool is_near = hero.x > enemy->left - 40 * PIXEL && hero.x < enemy->right + 40 * PIXEL;
  if (enemy->timer == REST && !is_near) --enemy->timer;
  enemy->sprite = SPRITE_SLEEPING_BAT;
  if (enemy->timer < REST) return;
  const int time = enemy->timer - REST, across = (enemy->right - enemy->left) / FLIGHT * time;
  enemy->x = enemy->facing > 0 ? enemy->left + across : enemy->right - across;
  enemy->y = enemy->top + to_pixels(enemy->bottom - enemy->top) * (sine(time / 2) + sine((time + 1) / 2)) / 2;
  enemy->sprite = SPRITE_BAT + ((time >> 2) & 1);
  if (time < FLIGHT) return;
  enemy->timer = 0;
  enemy->facing = -enemy->facing;
}

static void throw_snowballs(Enemy* enemy) {
  enemy->facing = hero.x < enemy->x ? -1 : 1;
  enemy->sprite = SPRITE_SNOWMAN + (enemy->timer > 80);
  if (enemy->timer < 110) return;
  enemy->timer = 0;
  if (!is_in_view(enemy->x, enemy->y, 0)) return;
  add_shot(SPRITE_SNOWBALL, enemy->x, enemy->y - 12 * PIXEL, enemy->facing * enemy->species->speed, -560, 20);
  play_effect(throw_sound);
}

static void drip(Enemy* enemy) {
  const bool is_falling = enemy->timer > 70;
  enemy->sprite = SPRITE_DRIP + (enemy->timer > 40);
  enemy->speed_y = is_falling ? enemy->speed_y + 30 : 0;
  enemy->y = is_falling ? enemy->y + enemy->speed_y : enemy->top - (enemy->timer > 40 ? 3 * PIXEL : 0);
  if (enemy->y < enemy->bottom) return;
  add_burst(enemy->x, enemy->bottom - 2 * PIXEL, 5, 170, FALLING, PALE_BLUE);
  enemy->y = enemy->top;
  enemy->timer = 0;
}

static const Species all_species[] = {
    {"beetle", walk, SPRITE_BEETLE, PINK, .speed = 110},
    {"urchin", walk, SPRITE_URCHIN, RED, .speed = 130, .is_spiny = true},
    {"crab", walk, SPRITE_CRAB, RED, .speed = 280},
    {"frog", hop, SPRITE_FROG, LIME, .speed = 220},
    {"moth", flutter, SPRITE_MOTH, WAX, .speed = 150},
    {"bat", swoop, SPRITE_SLEEPING_BAT, LILAC, .speed = 0},
    {"fish", leap, SPRITE_FISH, MINT, .speed = 0},
    {"snowman", throw_snowballs, SPRITE_SNOWMAN, FROST, .speed = 400},
    {"drip", drip, SPRITE_DRIP, PALE_BLUE, .is_water = true},
};
enum { SPECIES_COUNT = sizeof all_species / sizeof all_species[0] };

static void add_enemy(const Species* species, const MapObject* area) {
  Enemy* enemy = enemies_end++;
  *enemy = (Enemy){.species = species, .facing = -1, .sprite = species->sprite};
  enemy->left = (area->x + TILE / 2) * PIXEL;
  enemy->right = (area->x + area->width - TILE / 2) * PIXEL;
  enemy->top = (area->y + TILE) * PIXEL;
  enemy->bottom = (area->y + area->height) * PIXEL;
  enemy->x = enemy->right;
  enemy->y = species->move == swoop || species->move == drip ? enemy->top : enemy->bottom;
}

void load_enemies(void) {
  enemies_end = enemies;
  for (const Species* species = all_species; species < all_species + SPECIES_COUNT; ++species) {
    const MapObject* area = find_object(level->map, species->name, 0);
    for (; area && enemies_end < enemies + MOST_ENEMIES; area = find_object(level->map, species->name, area))
      add_enemy(species, area);
  }
}

static void beat_enemy(Enemy* enemy) {
  enemy->is_beaten = true;
  enemy->speed_y = -2 * PIXEL;
  enemy->flips = FLIP_Y;
  game.score += ENEMY_POINTS;
  game.freeze = 3;
  add_burst(enemy->x, enemy->y - 6 * PIXEL, 10, 320, FALLING, enemy->species->colour);
  play_effect(stomp_sound);
}

static void meet_hero(Enemy* enemy) {
  const Species* species = enemy->species;
  if (species->is_water) {
    if (hero_touches(enemy->x, enemy->y - 4 * PIXEL, 2, 7)) hurt_hero(enemy->x);
    return;
  }
  const bool is_from_above = !hero.is_grounded && hero.stunned == 0 && hero.previous_y < enemy->y - 5 * PIXEL;
  // An attack reaches further than the enemy does, so that a near miss goes the player's way.
  if (!hero_touches(enemy->x, enemy->y, 7, 13)) return;
  if (hero.dash > 0) {
    beat_enemy(enemy);
    hero.can_dash = true;
  } else if (is_from_above && !species->is_spiny) {
    beat_enemy(enemy);
    launch_hero(BOUNCE_SPEED, true);
  } else if (hero_touches(enemy->x, enemy->y - 2 * PIXEL, 4, 8)) {
    hurt_hero(enemy->x);
  }
}

void update_enemies(void) {
  for (Enemy* enemy = enemies; enemy < enemies_end; ++enemy) {
    if (!is_in_view(enemy->x, enemy->y, 96)) continue;
    if (enemy->is_beaten) {
      enemy->speed_y += FALLING_GRAVITY;
      enemy->y += enemy->speed_y;
      continue;
    }
    ++enemy->timer;
    enemy->species->move(enemy);
    meet_hero(enemy);
  }
}

void draw_enemies(void) {
  for (const Enemy* enemy = enemies; enemy < enemies_end; ++enemy) {
    if (!is_in_view(enemy->x, enemy->y, TILE)) continue;
    const int flips = flips_for(enemy->facing) | enemy->flips;
    draw_sprite(to_pixels(enemy->x) - 8, to_pixels(enemy->y) - 16, sprites, enemy->sprite, flips);
  }
}
