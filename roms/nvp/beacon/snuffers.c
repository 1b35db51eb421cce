// Snuffers glide from the middle of one cell to the next. They wander until they hear the keeper, and then take the
// shortest way. Lamplight keeps them off, and a flare drives them back to their lairs.

#include "snuffers.h"

#include <curio.h>
#include <stdint.h>

#include "geometry.h"
#include "light.h"
#include "maze.h"
#include "player.h"
#include "sounds.h"

enum {
  WALK_NOISE = 7,  ///< How many cells away a walk is heard, and below that a run.
  RUN_NOISE = 13,
  FLARE_REACH = 4 * CELL,
};

Snuffer snuffers[MOST_SNUFFERS];
int snuffer_count;
bool has_met_snuffer;

uint8_t noise[CELL_COUNT];
static uint16_t noisy_cells[CELL_COUNT];
static int noisy_count;

void wake_snuffers(void) {
  snuffer_count = noisy_count = 0;
  __builtin_memset(noise, UNHEARD, sizeof noise);
  for (int index = 0; index < maze.thing_count; ++index) {
    const Point lair = maze.things[index].place;
    if (maze.things[index].kind == LAIR)
      snuffers[snuffer_count++] = (Snuffer){.place = lair, .lair = lair, .goal = index_at(lair), .whim = index};
  }
}

static bool can_haunt(int index) { return is_open(index) && !is_safe(index); }

/// A breadth-first search, with `noisy_cells` as its queue.
static void spread_noise(void) {
  for (int index = 0; index < noisy_count; ++index) noise[noisy_cells[index]] = UNHEARD;
  const int reach = player.is_running ? RUN_NOISE : WALK_NOISE;
  int count = 1;
  noisy_cells[0] = index_at(player.eye.place);
  noise[noisy_cells[0]] = 0;
  for (int done = 0; done < count && noise[noisy_cells[done]] < reach; ++done) {
    const int cell = noisy_cells[done];
    for (int heading = 0; heading < 4; ++heading) {
      const int next = cell + neighbours[heading];
      if (noise[next] != UNHEARD || !can_haunt(next)) continue;
      noise[next] = noise[cell] + 1;
      noisy_cells[count++] = next;
    }
  }
  noisy_count = count;
}

static void choose_goal(Snuffer* snuffer) {
  const int here = snuffer->goal;
  const int back = (snuffer->heading + 2) % 4;
  int least_cost = 2 * UNHEARD;
  // The whims are the same in every game, so that scores can be compared.
  snuffer->whim = snuffer->whim * 69069 + 1;
  for (unsigned turn = 0; turn < 4; ++turn) {
    const int heading = ((snuffer->whim >> 30) + turn) % 4;
    const int next = here + neighbours[heading];
    const int cost = noise[next] + (heading == back && noise[next] == UNHEARD);
    if (cost >= least_cost || !can_haunt(next)) continue;
    least_cost = cost;
    snuffer->goal = next;
    snuffer->heading = heading;
  }
}

static void glide(Snuffer* snuffer) {
  const Point goal = place_of(snuffer->goal);
  const int speed = noise[snuffer->goal] == UNHEARD ? maze.floor->snuffer_speed / 2 : maze.floor->snuffer_speed;
  snuffer->place.x += clamp(goal.x - snuffer->place.x, -speed, speed);
  snuffer->place.y += clamp(goal.y - snuffer->place.y, -speed, speed);
  if (distance_between(snuffer->place, goal) == 0) choose_goal(snuffer);
}

static void wait_in_lair(Snuffer* snuffer) {
  if (snuffer->banished == 1 && distance_between(snuffer->lair, player.eye.place) < 3 * CELL) return;
  if (--snuffer->banished > 0) return;
  snuffer->place = snuffer->lair;
  snuffer->goal = index_at(snuffer->lair);
}

static void hunt(Snuffer* snuffer) {
  glide(snuffer);
  const int distance = distance_between(snuffer->place, player.eye.place);
  const bool is_near = distance < FLARE_REACH && is_in_sight(snuffer->place, player.eye.place);
  if (is_near && !has_met_snuffer) {
    has_met_snuffer = true;
    tell("A snuffer! Press A to flare, or run");
  }
  if ((is_near && player.flare > FLARE_FRAMES / 2) || is_safe(index_at(snuffer->place))) {
    snuffer->banished = BANISHED_FRAMES;
    play_effect(wail_sound);
  } else if (distance < CELL * 9 / 16 && player.hurt == 0 && !is_safe(index_at(player.eye.place))) {
    snuffer->banished = BANISHED_FRAMES;
    --player.hearts;
    player.hurt = HURT_FRAMES;
    play_effect(hurt_sound);
  }
}

/// The keeper's pulse quickens as the nearest snuffer closes in.
static void sound_pulse(int moves_away) {
  static int frames_since;
  if (moves_away > WALK_NOISE || ++frames_since < 16 + 6 * moves_away) return;
  frames_since = 0;
  play_effect(pulse_sound);
}

void move_snuffers(unsigned frame) {
  if (frame % 8 == 0) spread_noise();
  int nearest = UNHEARD;
  for (Snuffer* snuffer = snuffers; snuffer != snuffers + snuffer_count; ++snuffer) {
    if (snuffer->banished > 0) {
      wait_in_lair(snuffer);
    } else {
      hunt(snuffer);
      nearest = smaller(nearest, noise[snuffer->goal]);
    }
  }
  sound_pulse(nearest);
}
