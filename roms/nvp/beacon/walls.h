// The walls and doors in the view.

#pragma once

#include <stdint.h>

#include "geometry.h"
#include "light.h"

enum { RAY_SPACING = 8 };  ///< The most columns from one ray to the next.

/// For each column, the height of its wall in pixels times FINE. Being taller also means being nearer.
extern uint16_t wall_heights[SCREEN_WIDTH];

/// Casts the rays, and fills in `wall_heights`.
void find_walls(const Camera* camera);
/// Draws what `find_walls` has found.
void draw_walls(void);
