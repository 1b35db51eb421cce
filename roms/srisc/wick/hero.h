// Wick: running, jumping, dashing and getting hurt.

#pragma once

#include <stdbool.h>

enum { HERO_HALF_WIDTH = 4, HERO_HEIGHT = 14, MOST_HEARTS = 3 };
enum { FALLING_GRAVITY = 68, BOUNCE_SPEED = 1100 };

typedef struct Hero {
  int x, y;  ///< The point between his feet.
  int previous_y;
  int speed_x, speed_y;
  int facing;  ///< -1 or 1.
  int hearts;
  bool is_grounded, can_dash, can_cut_jump;
  int coyote, jump_buffer, dash_buffer, dash, dash_rest, safe, stunned, squash;  ///< Each counts frames down to 0.
} Hero;

extern Hero hero;

void place_hero(int x, int y);
/// Remembers a press of jump or dash for a few frames.
void note_presses(void);
void update_hero(void);

/// Whether a wall, a cobweb or the level's edge leaves the hero no room to stand at x, y, which are in pixels.
bool is_blocked(int x, int y);
/// Whether the hero overlaps a box that stands on x, y. The box's size is in pixels.
bool hero_touches(int x, int y, int half_width, int height);

void move_hero_across(int distance);
/// Lets the hero fall for a frame, whatever the player presses.
void drop_hero(void);
void land_hero(int y);
/// Throws the hero upwards. With `can_cut`, he rises less far unless the jump button is held.
void launch_hero(int speed, bool can_cut);
void hurt_hero(int from_x);
