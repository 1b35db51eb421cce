// Touch buttons: arrows {a} {b} {start}

// The drawing begins in view.c, and the rays are cast in walls.c. To make a floor of your own, change a plan in
// floors.c.

#include <curio.h>

#include "art.h"
#include "chart.h"
#include "floors.h"
#include "geometry.h"
#include "light.h"
#include "maze.h"
#include "panel.h"
#include "player.h"
#include "screens.h"
#include "snuffers.h"
#include "sounds.h"
#include "strips.h"
#include "tints.h"
#include "view.h"

enum { PAR_SECONDS = 150, POINTS_FOR_SECOND = 5, ALL_GEMS_POINTS = 500, HEART_POINTS = 500 };

static int floor_number;
static unsigned floor_frames;

static void tint_screen(void) {
  const Palette* colours = maze.floor->colours;
  const int wound = player.hurt - (HURT_FRAMES - 36);
  if (wound > 0) {
    use_tinted_palette(colours, RED, wound / 3);
  } else if (player.flare > FLARE_FRAMES / 2) {
    use_tinted_palette(colours, CREAM, (player.flare - FLARE_FRAMES / 2) / 2);
  } else {
    fade_in(colours, floor_frames);
  }
}

/// Returns whether the keeper reached the stair.
static bool play_floor(void) {
  announce_floor(floor_number);
  place_player();
  for (floor_frames = 0; player.hearts > 0 && !player.is_on_stair; ++floor_frames) {
    move_player();
    move_snuffers(floor_frames);
    spread_light();
    explore(floor_frames);

    draw_keepers_view(floor_frames);
    draw_corner_chart(floor_frames);
    draw_panel(floor_frames);
    tint_screen();
    next_frame();
    if (get_pressed(PAD_START | PAD_SELECT)) show_chart();
  }
  stop_music();
  if (player.hearts > 0) play_effect_at(stair_sound, -5);
  fade_out(maze.floor->colours);
  return player.hearts > 0;
}

static void reward_floor(void) {
  const int seconds = floor_frames / 60;
  const int speed_bonus = larger(PAR_SECONDS - seconds, 0) * POINTS_FOR_SECOND;
  const int gem_bonus = maze.found_gems == maze.gems ? ALL_GEMS_POINTS : 0;
  player.score += speed_bonus + gem_bonus;
  save_best(BEST_SLOT, player.score);
  show_tallies(seconds, speed_bonus, gem_bonus);
}

static void play_game(void) {
  player.score = 0;
  player.hearts = MOST_HEARTS;
  has_met_snuffer = false;
  for (floor_number = 0; floor_number < FLOOR_COUNT; ++floor_number) {
    while (!play_floor()) {
      save_best(BEST_SLOT, player.score);
      if (!show_defeat()) return;
      player.score = 0;
      player.hearts = MOST_HEARTS;
    }
    reward_floor();
  }
  player.score += player.hearts * HEART_POINTS;
  save_best(BEST_SLOT, player.score);
  show_ending();
}

int main(void) {
  set_clock(60);
  open_screen(SCREEN_WIDTH, SCREEN_HEIGHT);
  next_frame();
  cut_thing_pictures();
  for (;;) {
    show_title();
    play_game();
  }
}
