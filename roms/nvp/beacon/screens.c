// The title, the map, the cards before and after a floor, and the ending.

#include "screens.h"

#include <curio.h>

#include "art.h"
#include "chart.h"
#include "floors.h"
#include "geometry.h"
#include "lettering.h"
#include "light.h"
#include "maze.h"
#include "player.h"
#include "snuffers.h"
#include "sounds.h"
#include "strips.h"
#include "tints.h"
#include "view.h"

enum { GO_ON = PAD_A | PAD_START };

/// Builds the floor, over several frames.
static void load_floor(const Floor* floor) {
  cut_floor_pictures(floor->sheet);
  build_maze(floor);
  clear_chart();
  wake_snuffers();
  lay_tiles();
  next_frame();
}

/// Ends the frame. A press counts only after a moment, so that one meant for the game skips no screen.
static bool is_dismissed(int frame) {
  next_frame();
  return frame >= 10 && get_pressed(GO_ON);
}

void show_title(void) {
  load_floor(&floors[0]);
  const Point lamp = middle_of(9, 3);
  // Snuffers and gems would be in the eye's way.
  snuffer_count = 0;
  for (Thing* thing = maze.things; thing != maze.things + maze.thing_count; ++thing) {
    if (thing->kind == GEM) thing->kind = GONE;
    if (distance_between(thing->place, lamp) == 0) light_lamp(thing);
  }
  play_music(title_music);
  const int best = load_number(BEST_SLOT);
  for (int frame = 0;; ++frame) {
    // The eye circles the lamp, and looks a little past it.
    const int angle = (NORTH - 120 + frame) % TURN;
    const Point ahead = direction_of(angle + 115);
    const Eye eye = {{lamp.x - ahead.x * 2, lamp.y - ahead.y * 2}, angle};
    spread_light();
    draw_view(eye, 30, 0, frame);
    draw_sprite(MIDDLE - logo->width / 2, 8, logo, 0, FLIP_NONE);
    draw_caption(56, 1, "Five dark floors. One small flame.", CREAM);
    if (frame % 64 < 48) draw_caption(150, 1, "Press Start", GOLD);
    fill_rectangle(0, 166, SCREEN_WIDTH, 26, INK);
    draw_caption(170, 1, "Arrows walk   A flares   B runs   Start: map", MIST);
    if (best > 0) {
      draw_tally(181, "Best score", best, GOLD);
    } else {
      draw_caption(181, 1, "Ships are out, and the beacon is dark.", SLATE);
    }
    fade_in(maze.floor->colours, frame);
    next_frame();
    if (get_pressed(GO_ON)) break;
  }
  play_effect(lamp_sound);
  fade_out(maze.floor->colours);
}

/// Draws the tower from the side, with the floors that are done lit up.
static void draw_progress(int number) {
  const int ground = 92;
  for (int level = 0; level < FLOOR_COUNT; ++level) {
    const int half = 17 - 2 * level;
    const int top = ground - 11 * (level + 1);
    fill_rectangle(MIDDLE - half, top, 2 * half, 10, level == number ? MIST : SLATE);
    fill_rectangle(MIDDLE + half - 5, top, 5, 10, level == number ? SLATE : DUSK);
    fill_rectangle(MIDDLE - 2, top + 3, 4, 5, level < number ? GOLD : INK);
  }
  const int gallery = ground - 11 * FLOOR_COUNT - 3;
  fill_rectangle(MIDDLE - 12, gallery, 24, 2, BRONZE);
  draw_rectangle(MIDDLE - 6, gallery - 9, 12, 9, SLATE);
  for (int row = 1; row <= 4; ++row) fill_rectangle(MIDDLE - 2 * row, gallery - 14 + row, 4 * row, 1, BRONZE);
  fill_rectangle(MIDDLE - 40, ground, 80, 1, DUSK);
}

void announce_floor(int number) {
  const Floor* floor = &floors[number];
  clear_screen(INK);
  use_palette(floor->colours);
  draw_progress(number);
  draw_caption(106, 2, floor->name, GOLD);
  draw_caption(132, 1, floor->advice, CREAM);
  play_music(floor->music);
  load_floor(floor);
  for (int frame = 0; frame < 180 && !is_dismissed(frame); ++frame) continue;
  next_frame();  // Or else the press would also be a flare.
}

void show_chart(void) {
  static const struct {
    const char* name;
    int x, colour;
  } legend[] = {{"You", 13, ICE},      {"Dark lamp", 51, WHITE}, {"Lit lamp", 125, AMBER},
                {"Stair", 193, GREEN}, {"Oil", 243, EMBER},      {"Gem", 281, VIOLET}};
  pause_music(true);
  use_palette(maze.floor->colours);
  int frame = 0;
  do {
    clear_screen(INK);
    draw_caption(7, 2, maze.floor->name, GOLD);
    draw_whole_chart(frame++);
    set_text_style(1, TEXT_LEFT);
    for (unsigned index = 0; index < sizeof legend / sizeof *legend; ++index) {
      fill_rectangle(legend[index].x, 169, 4, 4, legend[index].colour);
      draw_text(legend[index].x + 8, 167, legend[index].name, MIST);
    }
    draw_caption(180, 1, "Paused. Press Start", SLATE);
    next_frame();
  } while (!get_pressed(PAD_START | PAD_SELECT));
  pause_music(false);
}

void show_tallies(int seconds, int speed_bonus, int gem_bonus) {
  clear_screen(INK);
  draw_caption(26, 2, maze.floor->name, GOLD);
  draw_caption(48, 1, "is lit again", CREAM);
  draw_tally(72, "Gems found", maze.found_gems, GREEN);
  draw_tally(83, "Gems missed", maze.gems - maze.found_gems, WHITE);
  draw_tally(94, "Seconds", seconds, WHITE);
  draw_tally(110, "Gem bonus", gem_bonus, WHITE);
  draw_tally(121, "Speed bonus", speed_bonus, WHITE);
  fill_rectangle(MIDDLE - 60, 133, 120, 1, BRONZE);
  draw_tally(138, "Score", player.score, GOLD);
  draw_caption(166, 1, "Press A to climb", CREAM);
  for (int frame = 0; !is_dismissed(frame); ++frame) continue;
}

bool show_defeat(void) {
  clear_screen(INK);
  fill_circle(MIDDLE, 48, 40, SLATE);
  for (int column = 0; column < PICTURE_SIZE; ++column)
    draw_strip(&thing_strips[SPRITE_SNUFFER][column], MIDDLE - PICTURE_SIZE + 2 * column, 2, 14 * FINE,
               2 * PICTURE_SIZE * FINE, 0);
  draw_caption(96, 2, "Snuffed out", ROSE);
  draw_tally(124, "Score", player.score, WHITE);
  draw_tally(135, "Best", load_number(BEST_SLOT), GOLD);
  draw_caption(158, 1, "A: try this floor again, from 0 points", CREAM);
  draw_caption(171, 1, "Start: back to the title", MIST);
  play_effect(lost_sound);
  for (int frame = 0; !is_dismissed(frame - 30); ++frame) continue;
  return get_pressed(PAD_A);
}

/// Seen from the side, the turning beam is a wedge that shortens and widens as it swings towards the eye.
static void draw_beam(int x, int y, unsigned angle) {
  const Point direction = direction_of(angle);
  const int length = absolute(direction.x) * 300 / CELL + 1;
  const int spread = 18 + direction.y * 10 / CELL;
  for (int along = 7; along < length; ++along) {
    const int half = 2 + along * spread / length;
    const int column = direction.x < 0 ? x - along : x + along;
    // The coast's palette has the beam's colours at 16 to 31, from bright to faint.
    const int colour = 16 + along * 16 / length;
    fill_rectangle(column, y - half, 1, 2 * half, smaller(colour + 3, 31));
    fill_rectangle(column, y - half * 2 / 3, 1, half * 4 / 3, colour);
  }
  const int glare = larger(direction.y - CELL * 3 / 4, 0) * 12 / (CELL / 4);
  fill_circle(x, y, 4 + glare, CREAM);
  fill_circle(x, y, 2 + glare * 2 / 3, WHITE);
}

void show_ending(void) {
  play_music(ending_music);
  for (int frame = 0;; ++frame) {
    draw_sprite(0, 0, coast, 0, FLIP_NONE);
    for (int index = 0; index < 3; ++index) {
      const int x = (frame / (14 - 3 * index) + 30 + 67 * index) % 260 - 24;
      draw_sprite(x, 100 + 9 * index + sine(frame * 9 + 500 * index) / 3000, ship, 0, FLIP_NONE);
    }
    draw_sprite(SCREEN_WIDTH - headland->width, 0, headland, 0, FLIP_NONE);
    if (frame > 40) draw_beam(250, 38, frame * 4 + TURN / 3);
    draw_caption(146, 1, "The beacon burns, and the ships come home.", CREAM);
    draw_tally(159, "Score", player.score, WHITE);
    draw_tally(169, "Best", load_number(BEST_SLOT), GOLD);
    if (frame > 120) draw_caption(181, 1, "The end. Press Start", MIST);
    fade_in(coast_colours, frame / 2);
    if (is_dismissed(frame - 110)) break;
  }
  fade_out(coast_colours);
}
