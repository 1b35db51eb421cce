// The keeper: walking, opening doors, picking things up and burning oil.

#pragma once

#include <stdbool.h>

#include "geometry.h"

enum {
  MOST_HEARTS = 3,
  FULL_OIL = 6000,  ///< A frame burns 1, or 2 at a run.
  FLARE_OIL = FULL_OIL / 5,
  FLARE_FRAMES = 32,
  HURT_FRAMES = 100,
};

typedef struct Player {
  Eye eye;
  int speed, turning;
  unsigned stride;  ///< How far the keeper has walked.
  int hearts, oil, score;
  bool has_gold_key, has_blue_key;
  bool is_running, is_on_stair;
  int flare, hurt;  ///< The frames that are left of the flare, and of being hurt.
} Player;

extern Player player;

/// The message at the top of the view, and the frames for which it still shows.
typedef struct Notice {
  const char* text;
  int frames;
} Notice;

extern Notice notice;

/// Shows a message of up to 36 characters.
void tell(const char* text);

/// Puts the keeper at the floor's start, with a full lantern and no keys.
void place_player(void);
void move_player(void);
