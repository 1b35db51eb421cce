// Candlelight, the lighthouse's beam, and the circle that opens and closes between scenes. All take places on the
// screen, not in the level.

#pragma once

#include "art.h"

/// The pixels by which the circle grows in a frame, and the frames that it takes to open.
enum { IRIS_SPEED = 12, IRIS_FRAMES = SCREEN_WIDTH / IRIS_SPEED + 3 };

void draw_glow(int x, int y, int radius);
/// Draws a wedge of light from a lamp at x, y, which looks longer and shorter as the lamp turns.
void draw_beam(int x, int y, int ticks);
/// Blacks out all but a circle.
void draw_iris(int x, int y, int radius);
