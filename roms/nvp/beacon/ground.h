// The ground, and the ceiling or the sky.

#pragma once

#include <curio.h>

#include "light.h"

/// Draws the ground, and the ceiling if there is one. It comes after `find_walls`.
void draw_ground(const Camera* camera);
void draw_sky(const Sheet* sky, unsigned angle);
