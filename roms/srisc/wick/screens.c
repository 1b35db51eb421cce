// Draws the shore, and on it the choice of a level or the tally of a whole run.

#include "screens.h"

#include <curio.h>

#include "art.h"
#include "backdrop.h"
#include "candle.h"
#include "game.h"
#include "lettering.h"
#include "levels.h"
#include "light.h"
#include "music.h"
#include "numbers.h"
#include "sounds.h"
#include "world.h"

enum { HORIZON = 126, LAMP_X = 270, LAMP_Y = 51, SHORE_X = 40, SHORE_Y = 148, TEXT_MIDDLE = 140 };
enum { ENDING_WAIT = 180 };

MAP(shore_map, "shore.tmx");

void show_title(void) {
  scatter_specks();
  play_music(title_music);
  enter_scene(SCENE_TITLE);
}

void show_ending(void) {
  if (game.first_level == 0) save_best_time(game.all_frames / 60);
  play_music(ending_music);
  enter_scene(SCENE_ENDING);
}

static int furthest_level(void) { return clamp(load_number(SLOT_FURTHEST_LEVEL), 0, LEVEL_COUNT - 1); }

void update_title(void) {
  const int choice = clamp(game.first_level + get_pressed(PAD_RIGHT) - get_pressed(PAD_LEFT), 0, furthest_level());
  if (choice != game.first_level) play_effect(select_sound);
  game.first_level = choice;
  if (!get_pressed(PAD_A | PAD_START)) return;
  game.score = game.all_sparks = game.all_frames = game.falls = 0;
  play_effect(lantern_sound);
  start_level(choice);
}

static void draw_shore(Pose pose) {
  draw_sprite(LAMP_X - 48, LAMP_Y - 23, lighthouse, 0, FLIP_NONE);
  draw_map(0, SCREEN_HEIGHT - shore_map->height, shore_map);
  draw_glow(SHORE_X, SHORE_Y - 14, 27 + ((game.ticks >> 3) & 1));
  draw_candle(SHORE_X, SHORE_Y, pose, 1, game.ticks);
}

static void draw_records(void) {
  const int score = load_number(SLOT_BEST_SCORE), seconds = load_best_time();
  Line line;
  start_line(&line, "A jumps, B dashes");
  if (score > 0) {
    start_line(&line, "Best score ");
    add_number(&line, score);
  }
  if (seconds > 0) {
    add_text(&line, "   Best time ");
    add_time(&line, seconds);
  }
  write_text(SCREEN_WIDTH - 6, 168, 1, TEXT_RIGHT, line.text, LILAC);
}

void draw_title(void) {
  draw_night(HORIZON, game.ticks);
  draw_shore((game.ticks & 127) < 8 ? POSE_BLINK : POSE_STAND);
  for (int moth = 0; moth < 3; ++moth) {
    const int angle = game.ticks / 2 + moth * 43;
    draw_sprite(LAMP_X - 8 + (cosine(angle) >> 3), LAMP_Y - 10 + (sine(angle * 2 + moth * 20) >> 5), sprites,
                SPRITE_MOTH + ((game.ticks >> 3) & 1), flips_for(-sine(angle)));
  }
  const int top = 24 + (sine(game.ticks / 2) >> 7);
  draw_sprite(TEXT_MIDDLE - 22, top - 12, fire, (game.ticks >> 3) & 3, FLIP_NONE);
  draw_sprite(TEXT_MIDDLE - 72, top, logo, 0, FLIP_NONE);
  write_text(TEXT_MIDDLE, 88, 1, TEXT_CENTRED, "The lighthouse has gone dark.", PEACH);
  write_text(TEXT_MIDDLE, 110, 1, TEXT_CENTRED, "Press A to set out", game.ticks & 32 ? YELLOW : WHITE);
  if (furthest_level() > 0) {
    Line line;
    start_line(&line, game.first_level > 0 ? "< " : "  ");
    add_text(&line, levels[game.first_level].name);
    add_text(&line, game.first_level < furthest_level() ? " >" : "  ");
    write_text(TEXT_MIDDLE, 132, 1, TEXT_CENTRED, line.text, MINT);
  }
  draw_records();
}

void update_ending(void) {
  if (game.ticks < ENDING_WAIT || !get_pressed(PAD_A | PAD_START)) return;
  game.first_level = 0;
  show_title();
}

void draw_ending(void) {
  draw_night(HORIZON, game.ticks);
  for (int boat = 0; boat < 3; ++boat) {
    const int x = smaller(game.ticks / 8 + 130 - boat * 34, 200 - boat * 36);
    draw_sprite(x, HORIZON + 6 + boat * 9 + (sine(game.ticks + boat * 40) >> 8), sprites, SPRITE_BOAT, FLIP_NONE);
  }
  draw_beam(LAMP_X, LAMP_Y, game.ticks);
  draw_shore(POSE_CHEER);
  fill_rectangle(LAMP_X - 8, LAMP_Y - 7, 16, 14, CREAM);
  draw_sprite(LAMP_X - 8, LAMP_Y - 9, sprites, SPRITE_FLAME + ((game.ticks >> 2) & 3), FLIP_NONE);

  write_text(TEXT_MIDDLE, 6, 2, TEXT_CENTRED, "The light is back!", CREAM);
  write_text(TEXT_MIDDLE, 26, 1, TEXT_CENTRED, "All the boats find their way home.", PEACH);
  const int middle = TEXT_MIDDLE;
  draw_panel(middle, 70, 152, 56);
  write_number_row(middle, 77, "Sparks", game.all_sparks, WHITE);
  write_number_row(middle, 88, "Snuffed out", game.falls, WHITE);
  write_time_row(middle, 99, game.all_frames / 60);
  write_number_row(middle, 111, game.score >= load_number(SLOT_BEST_SCORE) ? "Best score!" : "Score", game.score,
                   YELLOW);
  if (game.ticks >= ENDING_WAIT) write_text(SCREEN_WIDTH - 6, 168, 1, TEXT_RIGHT, "Thanks for playing! Press A", WHITE);
  draw_iris(LAMP_X, LAMP_Y, game.ticks * IRIS_SPEED / 2);
}
