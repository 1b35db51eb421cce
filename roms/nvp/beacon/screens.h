// Everything but the game itself. Each function shows its screen until the player is done with it.

#pragma once

#include <stdbool.h>

enum { BEST_SLOT = 0 };  ///< Where the best score is saved.

void show_title(void);
/// Also builds the floor, and starts its music.
void announce_floor(int number);
void show_chart(void);
void show_tallies(int seconds, int speed_bonus, int gem_bonus);
/// Returns whether the player wants another try.
bool show_defeat(void);
void show_ending(void);
