// The sky, the layers that slide past behind a level, and the weather in front of it.

#pragma once

#include "levels.h"

/// Chooses new places for the stars and the weather.
void scatter_specks(void);

/// Draws the night sky over the sea.
void draw_night(int horizon, int ticks);
/// `altitude` is how far the camera is above its lowest place. The further off a layer is, the less it moves.
void draw_backdrop(Look look, int scroll, int altitude, int ticks);
void draw_weather(Look look, int camera_x, int camera_y, int ticks);
