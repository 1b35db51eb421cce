// Things and snuffers are flat pictures that always face the eye. They are drawn after the walls, the furthest first.

#pragma once

#include "geometry.h"
#include "light.h"
#include "strips.h"

/// Empties the list. It comes after `find_walls`.
void begin_billboards(const Camera* camera);
/// `size` is in sixteenths of a wall's height, and `lift`, the distance above the ground, in 256ths.
void add_billboard(const Strip* strips, Point place, unsigned size, unsigned lift);
void draw_billboards(void);
