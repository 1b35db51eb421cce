// Draws triangles, in one colour or with a texture in perspective.
#pragma once

#include "engine/hardware/graphics/texture.hpp"

namespace curio {

/// A corner is the top left corner of its pixel. A pixel belongs to the triangle if its centre lies inside or on a
/// left edge, so triangles that share an edge neither overlap nor leave a gap.
using TriangleCorners = std::array<Point, 3>;

struct TexturedCorner {
  /// The most that the place and the depth may differ from 0.
  static constexpr i32 farthest = 1'000'000;
  /// The units of `u` and `v` in a pixel of the texture.
  static constexpr i32 texture_pixel = 16;

  bool is_in_range() const {
    return std::max(std::abs(i64{place.x}), std::abs(i64{place.y})) <= farthest && depth >= 1 && depth <= farthest;
  }

  Point place;
  i32 u = 0;
  i32 v = 0;
  i32 depth = 1;
};

void fill_triangle(Painter& painter, const TriangleCorners& triangle, u8 colour);
/// The texture repeats in both directions. If a corner is out of range, as in a damaged state, nothing is drawn.
void draw_textured_triangle(Painter& painter, const std::array<TexturedCorner, 3>& corners,
                            const SheetTexture& texture);

}  // namespace curio
