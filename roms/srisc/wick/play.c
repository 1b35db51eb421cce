// What each scene of a level shows, and what leads from one to the next.

#include "play.h"

#include <curio.h>

#include "art.h"
#include "game.h"
#include "hero.h"
#include "lettering.h"
#include "levels.h"
#include "light.h"
#include "numbers.h"
#include "particles.h"
#include "props.h"
#include "queen.h"
#include "screens.h"
#include "sounds.h"
#include "status.h"
#include "world.h"

enum { BANNER_FRAMES = 110, SNUFFED_FRAMES = 64, TALLY_FRAMES = 50, CLEARED_FRAMES = 260 };

static int time_bonus(void) { return larger(0, level->par - game.frames / 60) * SECOND_POINTS; }

static void finish_level(void) {
  game.score += time_bonus();
  game.all_sparks += game.sparks;
  game.all_frames += game.frames;
  hero.hearts = MOST_HEARTS;
  hero.speed_x = hero.dash = hero.safe = hero.stunned = 0;
  hero.speed_y = larger(hero.speed_y, 0);
  save_best(SLOT_BEST_SCORE, game.score);
  save_best(SLOT_FURTHEST_LEVEL, smaller(game.level + 1, LEVEL_COUNT - 1));
  stop_music();
  play_effect(cleared_sound);
}

static void snuff_hero(void) {
  ++game.falls;
  game.shake = 12;
  add_burst(hero.x, hero.y - 12 * PIXEL, 14, 380, FALLING, WAX);
  add_burst(hero.x, hero.y - 18 * PIXEL, 10, 90, RISING, GREY);
  stop_music();
  play_effect(snuffed_sound);
  enter_scene(SCENE_SNUFFED);
}

void update_playing(void) {
  if (get_pressed(PAD_START)) {
    pause_music(true);
    enter_scene(SCENE_PAUSED);
    return;
  }
  ++game.frames;
  update_world();
  if (game.scene == SCENE_CLEARED) {
    finish_level();
  } else if (hero.hearts == 0) {
    snuff_hero();
  }
}

static void draw_banner(void) {
  const int y = 30 - 3 * larger(0, game.frames - (BANNER_FRAMES - 20));
  Line line;
  start_line(&line, "Level ");
  add_number(&line, game.level + 1);
  write_centred(y, 1, line.text, YELLOW);
  write_centred(y + 12, 2, level->name, WHITE);
}

void draw_playing(void) {
  draw_world();
  draw_status();
  draw_iris(hero_screen_x(), hero_screen_y(), game.ticks * IRIS_SPEED);
  if (sign_text) {
    draw_sign_text();
  } else if (game.frames < BANNER_FRAMES) {
    draw_banner();
  }
}

void update_paused(void) {
  if (!get_pressed(PAD_START | PAD_SELECT)) return;
  pause_music(false);
  if (get_pressed(PAD_SELECT)) {
    show_title();
    return;
  }
  enter_scene(SCENE_PLAYING);
  game.ticks = IRIS_FRAMES;
}

void draw_paused(void) {
  draw_world();
  draw_status();
  draw_panel(SCREEN_WIDTH / 2, 44, 160, 84);
  write_centred(53, 2, "Paused", WAX);
  write_number_row(SCREEN_WIDTH / 2, 78, "Score", game.score, YELLOW);
  write_centred(98, 1, "Start: go on", WHITE);
  write_centred(110, 1, "Select: give up", LILAC);
}

void update_snuffed(void) {
  update_effects();
  if (game.ticks == SNUFFED_FRAMES) return_to_checkpoint();
}

void draw_snuffed(void) {
  draw_world();
  draw_status();
  draw_iris(hero_screen_x(), hero_screen_y(), (SNUFFED_FRAMES - 6 - game.ticks) * IRIS_SPEED);
}

void update_cleared(void) {
  update_effects();
  drop_hero();
  if (game.ticks & 1) add_beacon_ember(game.ticks & 2 ? YELLOW : ORANGE);
  if (game.ticks > TALLY_FRAMES && get_pressed(PAD_A | PAD_START))
    game.ticks = larger(game.ticks, CLEARED_FRAMES - IRIS_FRAMES);
  if (game.ticks < CLEARED_FRAMES) return;
  if (game.level + 1 < LEVEL_COUNT) {
    start_level(game.level + 1);
  } else {
    show_ending();
  }
}

static void draw_tally(void) {
  const int middle = SCREEN_WIDTH / 2, top = 8 - 6 * larger(0, TALLY_FRAMES - game.ticks);
  const bool has_all = game.sparks == game.level_sparks && game.sparks > 0;
  draw_panel(middle, top, 156, 70);
  write_centred(top + 7, 1, has_all ? "Every spark found!" : "The beacon is lit!", YELLOW);
  if (has_queen()) {
    write_number_row(middle, top + 21, "Queen", QUEEN_POINTS, WHITE);
  } else {
    write_number_row(middle, top + 21, "Sparks", game.sparks, WHITE);
  }
  write_time_row(middle, top + 32, game.frames / 60);
  write_number_row(middle, top + 43, "Time bonus", time_bonus(), WHITE);
  write_number_row(middle, top + 56, "Score", game.score, YELLOW);
}

void draw_cleared(void) {
  draw_world();
  draw_tally();
  draw_iris(hero_screen_x(), hero_screen_y(), (CLEARED_FRAMES - 2 - game.ticks) * IRIS_SPEED);
}
