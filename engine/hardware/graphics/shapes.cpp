#include "engine/hardware/graphics/shapes.hpp"

#include <algorithm>
#include <cmath>

namespace curio {
namespace {

/// `reach(inset, rows)` is half the width of the shape with its radii less `inset`, so many rows from its middle, or -1
/// beyond it. An outline is what that smaller shape leaves, and at least what joins each row to the next one out.
void draw_round(Painter& painter, Point middle, i64 radius_down, bool filled, u8 colour, const auto& reach) {
  const i64 last = std::min(middle.y + radius_down, painter.visible().bottom - 1);
  for (i64 row = std::max(middle.y - radius_down, painter.visible().top); row <= last; ++row) {
    const i64 rows = std::abs(row - middle.y);
    const i64 outer = reach(0, rows);
    const i64 inner = filled ? -1 : std::min({outer - 1, reach(1, rows), reach(0, rows + 1)});
    for (const i64 left : {middle.x - outer, middle.x + inner + 1}) {
      const Box half = Box::at(left, row, outer - inner, 1);
      if (filled) {
        painter.shade(half, colour);
      } else {
        painter.fill(half, colour);
      }
    }
  }
}

i64 square_root(u64 number) { return static_cast<i64>(std::sqrt(static_cast<double>(number))); }

}  // namespace

void draw_outline(Painter& painter, const Box& box, u8 colour) {
  if (box.is_empty()) return;
  for (const i64 y : {box.top, box.bottom - 1}) painter.fill({box.left, y, box.right, y + 1}, colour);
  for (const i64 x : {box.left, box.right - 1}) painter.fill({x, box.top, x + 1, box.bottom}, colour);
}

// There is a pixel for each step along the longer axis, at the nearest place across it.
void draw_line(Painter& painter, Point from, Point to, u8 colour) {
  const auto distance = [](i64 start, i64 end) { return static_cast<u64>(std::abs(end - start)); };
  const bool steep = distance(from.y, to.y) > distance(from.x, to.x);
  if (steep) {
    std::swap(from.x, from.y);
    std::swap(to.x, to.y);
  }
  if (from.x > to.x) std::swap(from, to);
  const Box& visible = painter.visible();
  const u64 length = std::max<u64>(distance(from.x, to.x), 1);
  const i64 end = std::min(i64{to.x} + 1, steep ? visible.bottom : visible.right);
  for (i64 along = std::max<i64>(from.x, steep ? visible.top : visible.left); along < end; ++along) {
    const auto rise = static_cast<i64>((distance(from.x, along) * distance(from.y, to.y) + length / 2) / length);
    const i64 across = to.y > from.y ? from.y + rise : from.y - rise;
    painter.fill(steep ? Box::at(across, along, 1, 1) : Box::at(along, across, 1, 1), colour);
  }
}

void draw_circle(Painter& painter, Point middle, i64 radius, bool filled, u8 colour) {
  draw_round(painter, middle, radius, filled, colour, [&](i64 inset, i64 rows) {
    const i64 size = radius - inset;
    return rows > size ? -1 : square_root(static_cast<u64>(size * size + size - rows * rows));
  });
}

void draw_ellipse(Painter& painter, Point middle, Size radii, bool filled, u8 colour) {
  constexpr u64 work_of_reach = 8;
  if (radii.width < 0) return;
  draw_round(painter, middle, radii.height, filled, colour, [&](i64 inset, i64 rows) -> i64 {
    if (radii.width < inset || rows > radii.height - inset) return -1;
    painter.charge(work_of_reach);
    // In half pixels, the lengths are whole.
    const auto across = static_cast<u64>(2 * (radii.width - inset) + 1);
    const auto down = static_cast<u64>(2 * (radii.height - inset) + 1);
    const auto rise = static_cast<u64>(2 * rows);
    return square_root(across * across * (down * down - rise * rise) / (down * down)) / 2;
  });
}

}  // namespace curio
