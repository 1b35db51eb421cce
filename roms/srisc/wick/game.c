// Changes the scene, and keeps the best time.

#include "game.h"

#include <curio.h>

Game game;

void enter_scene(Scene scene) {
  game.scene = scene;
  game.ticks = 0;
}

/// `save_best` keeps the larger number, so a time is saved as what was left of the longest one.
void save_best_time(int seconds) { save_best(SLOT_SECONDS_TO_SPARE, LONGEST_TIME - seconds); }

int load_best_time(void) {
  const int spare = load_number(SLOT_SECONDS_TO_SPARE);
  return spare > 0 && spare <= LONGEST_TIME ? LONGEST_TIME - spare : 0;
}
