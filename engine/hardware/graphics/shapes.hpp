// Draws outlines of boxes, lines, circles and ellipses. The filled ones take the painter's pattern.
#pragma once

#include "engine/hardware/graphics/painter.hpp"

namespace curio {

constexpr int largest_ellipse_radius = 32767;

void draw_outline(Painter& painter, const Box& box, u8 colour);
/// Draws a line that includes both ends, and is the same in either direction.
void draw_line(Painter& painter, Point from, Point to, u8 colour);

// A pixel belongs to these if its centre lies within the radius, plus half a pixel, of the middle pixel's. With a
// negative radius they draw nothing.
void draw_circle(Painter& painter, Point middle, i64 radius, bool filled, u8 colour);
void draw_ellipse(Painter& painter, Point middle, Size radii, bool filled, u8 colour);

}  // namespace curio
