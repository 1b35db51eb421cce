// The Moth Queen, who guards the last beacon.

#pragma once

#include <stdbool.h>

/// Brings in the Queen at full health, if the level's map has her.
void load_queen(void);
/// Whether this is the Queen's level, even once she is beaten.
bool has_queen(void);
void update_queen(void);
void draw_queen(void);
void draw_queen_health(void);
