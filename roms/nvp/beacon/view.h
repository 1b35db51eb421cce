// The first-person view of the maze.

#pragma once

#include "geometry.h"

/// `bob` is from -2 to 2 pixels.
void draw_view(Eye eye, int lantern_strength, int bob, unsigned frame);
/// Draws what the keeper sees, with the lantern in front.
void draw_keepers_view(unsigned frame);
