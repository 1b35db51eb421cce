// The snuffers, who hunt the keeper in the dark.

#pragma once

#include <stdbool.h>
#include <stdint.h>

#include "geometry.h"
#include "maze.h"

enum { MOST_SNUFFERS = 6, UNHEARD = 255, BANISHED_FRAMES = 600 };

typedef struct Snuffer {
  Point place, lair;
  int goal;      ///< The cell to which it is gliding.
  int heading;   ///< An index of `neighbours`.
  int banished;  ///< The frames until it may come back.
  unsigned whim;
} Snuffer;

extern Snuffer snuffers[MOST_SNUFFERS];
extern int snuffer_count;
extern bool has_met_snuffer;

/// For each cell, the number of moves from it to the keeper, or UNHEARD.
extern uint8_t noise[CELL_COUNT];

/// Puts a snuffer in each of the maze's lairs.
void wake_snuffers(void);
void move_snuffers(unsigned frame);
