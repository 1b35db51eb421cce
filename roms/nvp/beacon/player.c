// Moves the keeper as the pad says, and deals with whatever is in reach.

#include "player.h"

#include <curio.h>

#include "art.h"
#include "floors.h"
#include "geometry.h"
#include "light.h"
#include "maze.h"
#include "sounds.h"

enum { WALK_SPEED = 235, RUN_SPEED = 410, ELBOW_ROOM = CELL * 5 / 16 };
enum { GEM_POINTS = 100, LAMP_POINTS = 250, SECRET_POINTS = 200 };

Player player;
Notice notice;

void tell(const char* text) {
  notice.text = text;
  notice.frames = 150;
}

static void refuse(const char* reason) {
  if (notice.text != reason || notice.frames == 0) play_effect(locked_sound);
  tell(reason);
}

void place_player(void) {
  player.eye = (Eye){maze.start, maze.floor->start_angle};
  player.speed = player.turning = player.flare = player.hurt = notice.frames = 0;
  player.has_gold_key = player.has_blue_key = player.is_on_stair = false;
  player.oil = FULL_OIL;
}

static bool has_room(int x, int y) {
  return is_open(index_at((Point){x - ELBOW_ROOM, y - ELBOW_ROOM})) &&
         is_open(index_at((Point){x + ELBOW_ROOM, y - ELBOW_ROOM})) &&
         is_open(index_at((Point){x - ELBOW_ROOM, y + ELBOW_ROOM})) &&
         is_open(index_at((Point){x + ELBOW_ROOM, y + ELBOW_ROOM}));
}

/// Each axis moves by itself, so that the keeper slides along walls.
static void move_by(int across, int down) {
  Point* place = &player.eye.place;
  if (has_room(place->x + across, place->y)) place->x += across;
  if (has_room(place->x, place->y + down)) place->y += down;
}

/// A keeper who catches a shoulder on the side of an opening is eased into it.
static void ease_into_opening(Point step) {
  const Point place = player.eye.place;
  const Point middle = place_of(index_at(place));
  const int ease = 100;
  if (absolute(step.x) > absolute(step.y)) {
    if (!has_room(place.x + step.x, place.y) && has_room(place.x + step.x, middle.y))
      move_by(0, clamp(middle.y - place.y, -ease, ease) - step.y);
  } else if (!has_room(place.x, place.y + step.y) && has_room(middle.x, place.y + step.y)) {
    move_by(clamp(middle.x - place.x, -ease, ease) - step.x, 0);
  }
}

static void walk(void) {
  // Turning starts gently, so that a tap can aim.
  const int turn = get_held(PAD_RIGHT) - get_held(PAD_LEFT);
  player.turning = turn * clamp(turn * player.turning + 2, 4, 15);
  player.eye.angle = (player.eye.angle + player.turning + TURN) % TURN;

  const int forward = get_held(PAD_UP) - get_held(PAD_DOWN);
  player.is_running = forward != 0 && get_held(PAD_B);
  player.speed += clamp(forward * (player.is_running ? RUN_SPEED : WALK_SPEED) - player.speed, -45, 45);
  const Point ahead = direction_of(player.eye.angle);
  const Point step = {ahead.x * player.speed / CELL, ahead.y * player.speed / CELL};
  ease_into_opening(step);
  move_by(step.x, step.y);

  const unsigned pace = CELL * 3 / 2;
  player.stride += absolute(player.speed);
  if (player.stride % pace < (unsigned)absolute(player.speed)) play_effect_at(step_sound, player.stride / pace % 2 * 3);
}

static void open_door(int index) {
  // Only one door moves at a time.
  if (maze.latest_door != 0) maze.openings[maze.latest_door] = DOOR_OPEN;
  maze.latest_door = index;
  maze.openings[index] = 2;
  play_effect(door_sound);
}

/// Tries whatever is so far ahead. Plain doors open early, so that they never stop a run.
static void reach_out(int reach, bool is_touching) {
  const Point ahead = direction_of(player.eye.angle);
  const Point hand = {player.eye.place.x + ahead.x * reach / CELL, player.eye.place.y + ahead.y * reach / CELL};
  const int index = index_at(hand);
  if (maze.openings[index] != 0) return;
  switch (maze.walls[index]) {
    case WALL_DOOR: open_door(index); break;
    case WALL_GOLD_DOOR: player.has_gold_key ? open_door(index) : refuse("This door needs the gold key"); break;
    case WALL_BLUE_DOOR: player.has_blue_key ? open_door(index) : refuse("This door needs the blue key"); break;
    case WALL_STAIR_SHUT: refuse("Light every lamp first"); break;
    case WALL_STAIR_OPEN: player.is_on_stair |= is_touching; break;
    case WALL_SECRET_DOOR:
      if (!is_touching) break;
      open_door(index);
      player.score += SECRET_POINTS;
      tell("A secret way!");
      break;
  }
}

static void use_doors(void) {
  reach_out(CELL * 9 / 10, false);
  reach_out(CELL / 2, true);
  if (maze.latest_door != 0 && maze.openings[maze.latest_door] < DOOR_OPEN) maze.openings[maze.latest_door] += 2;
}

static void take(Thing* thing) {
  switch (thing->kind) {
    case GEM:
      player.score += GEM_POINTS;
      play_effect_at(gem_sound, maze.found_gems++);
      if (maze.found_gems == maze.gems) tell("Every gem on this floor!");
      break;
    case OIL:
      player.oil = smaller(player.oil + FULL_OIL / 2, FULL_OIL);
      play_effect(oil_sound);
      tell("Oil for the lantern");
      break;
    case HEART:
      if (player.hearts == MOST_HEARTS) player.score += GEM_POINTS;
      player.hearts = smaller(player.hearts + 1, MOST_HEARTS);
      play_effect_at(key_sound, -5);
      tell("You take heart");
      break;
    case GOLD_KEY:
      player.has_gold_key = true;
      play_effect(key_sound);
      tell("The gold key");
      break;
    case BLUE_KEY:
      player.has_blue_key = true;
      play_effect_at(key_sound, 2);
      tell("The blue key");
      break;
    default: return;
  }
  thing->kind = GONE;
}

static void kindle(Thing* lamp) {
  light_lamp(lamp);
  player.score += LAMP_POINTS;
  if (maze.lit_lamps == maze.lamps) {
    play_effect(stair_sound);
    tell("The stair is open!");
  } else {
    play_effect_at(lamp_sound, 2 * (maze.lit_lamps - 1));
    tell(maze.floor == floors ? "Lamplight keeps you safe" : "A lamp is lit");
  }
}

/// Pushes the keeper out of a round obstacle, and a little to one side, so as not to stick on it.
static void step_around(Point obstacle) {
  const Point way = {player.eye.place.x - obstacle.x, player.eye.place.y - obstacle.y};
  const int radius = CELL * 5 / 8;
  const int overlap = (radius * radius - way.x * way.x - way.y * way.y) / (2 * radius);
  if (overlap > 0) move_by((way.x - way.y / 8) * overlap / radius, (way.y + way.x / 8) * overlap / radius);
}

static void touch_things(void) {
  for (Thing* thing = maze.things; thing != maze.things + maze.thing_count; ++thing) {
    const int distance = distance_between(player.eye.place, thing->place);
    if (distance >= CELL * 6 / 5) continue;
    if (thing->kind == LAMP && is_in_sight(player.eye.place, thing->place)) kindle(thing);
    if (thing->kind == LAMP || thing->kind == LIT_LAMP || thing->kind == ORNAMENT) step_around(thing->place);
    if (distance < CELL * 5 / 8) take(thing);
  }
}

static void burn_oil(void) {
  const int before = player.oil;
  // Lamps give some oil back, so that nobody is left in the dark for good.
  if (!is_safe(index_at(player.eye.place))) {
    player.oil = larger(player.oil - (player.is_running ? 2 : 1), 0);
  } else if (player.oil < FULL_OIL / 2) {
    player.oil += 12;
  }
  if (player.flare > 0) --player.flare;
  if (get_pressed(PAD_A) && player.flare == 0) {
    if (player.oil < FLARE_OIL) {
      refuse("Too little oil for a flare");
    } else {
      player.oil -= FLARE_OIL;
      player.flare = FLARE_FRAMES;
      play_effect(flare_sound);
    }
  }
  if (before >= FLARE_OIL && player.oil < FLARE_OIL) tell("Oil is low. Rest by a lit lamp");
}

void move_player(void) {
  if (notice.frames > 0) --notice.frames;
  if (player.hurt > 0) --player.hurt;
  walk();
  use_doors();
  touch_things();
  burn_oil();
}
