#include "engine/hardware/graphics/triangles.hpp"

#include <algorithm>

#include "engine/hardware/graphics/quotient.hpp"

namespace curio {
namespace {

/// Walks down an edge. For each row, it gives the first pixel whose centre is not to the left of the edge.
class Edge {
 public:
  Edge(Point top, Point bottom, i64 row) : Edge(top.x, i64{bottom.x} - top.x, i64{bottom.y} - top.y, row - top.y) {}

  i64 next() {
    const i64 pixel = at_.whole();
    at_ += step_;
    return pixel;
  }

 private:
  Edge(i128 x, i128 run, i64 rise, i64 rows)
      : at_((2 * x + 1) * rise + (2 * rows + 1) * run - 1, 2 * rise), step_(2 * run, 2 * rise) {}

  Quotient at_;
  Quotient step_;
};

/// Calls `visit` with the visible part of each of a triangle's rows, as a box.
void each_span(Painter& painter, TriangleCorners triangle, const auto& visit) {
  constexpr u64 work_of_starting = 100;
  constexpr u64 work_of_row = 8;
  painter.charge(work_of_starting);
  std::ranges::sort(triangle, {}, &Point::y);
  const auto [top, middle, bottom] = triangle;
  for (const auto& [from, to] : {std::pair(top, middle), std::pair(middle, bottom)}) {
    const i64 first = std::max<i64>(from.y, painter.visible().top);
    const i64 end = std::min<i64>(to.y, painter.visible().bottom);
    if (first >= end) continue;
    Edge long_edge(top, bottom, first);
    Edge short_edge(from, to, first);
    for (i64 row = first; row < end; ++row) {
      painter.charge(work_of_row);
      const i64 x = long_edge.next();
      const Box span = Box::at(x, row, short_edge.next() - x, 1).within(painter.visible());
      if (!span.is_empty()) visit(span);
    }
  }
}

/// A number that changes evenly over the surface.
struct Plane {
  i128 at_centre_of(i64 x, i64 y) const { return origin + across * (2 * x + 1) + down * (2 * y + 1); }

  i128 origin = 0;
  // The changes for half a pixel.
  i128 across = 0;
  i128 down = 0;
};

/// Returns a plane through a value at each corner. It is scaled by a positive factor that depends only on the triangle.
Plane plane_through(const TriangleCorners& triangle, const std::array<i128, 3>& values) {
  Plane plane;
  i64 area = 0;
  for (size_t corner = 0; corner < 3; ++corner) {
    const Point from = triangle[(corner + 1) % 3];
    const Point to = triangle[(corner + 2) % 3];
    const i64 cross = i64{from.x} * to.y - i64{to.x} * from.y;
    area += cross;
    plane.origin += values[corner] * 2 * cross;
    plane.across += values[corner] * (from.y - to.y);
    plane.down += values[corner] * (to.x - from.x);
  }
  return area >= 0 ? plane : Plane{-plane.origin, -plane.across, -plane.down};
}

/// Under perspective, what changes evenly is a coordinate over the depth. This returns that plane.
Plane plane_over_depth(const std::array<TexturedCorner, 3>& corners, const auto& coordinate_of) {
  std::array<i128, 3> values{};
  for (size_t corner = 0; corner < 3; ++corner)
    values[corner] =
        i128{coordinate_of(corners[corner])} * corners[(corner + 1) % 3].depth * corners[(corner + 2) % 3].depth;
  return plane_through({corners[0].place, corners[1].place, corners[2].place}, values);
}

/// Returns the plane of `u` or `v`, moved by whole repeats of the texture so that it is small and not negative.
Plane plane_of_coordinate(const std::array<TexturedCorner, 3>& corners, i32 TexturedCorner::*coordinate, u32 pixels) {
  const i64 repeat = i64{pixels} * TexturedCorner::texture_pixel;
  const i64 least = std::ranges::min(corners, {}, coordinate).*coordinate;
  const i64 offset = Quotient(least, repeat).whole() * repeat;
  return plane_over_depth(corners, [&](const TexturedCorner& corner) { return corner.*coordinate - offset; });
}

/// A plane's values along a span, in 64 bits.
struct Ramp {
  /// Rounding must not take a value below 0.
  u64 next() { return static_cast<u64>(std::max<i64>(std::exchange(value, value + step), 0)); }

  i64 value = 0;
  i64 step = 0;
};

/// The ramps are exact unless the numbers are very large. All of them then lose the same low bits.
std::array<Ramp, 3> ramps_along(const Box& span, const std::array<Plane, 3>& planes) {
  constexpr int bits_kept = 61;
  const auto magnitude = [](i128 number) { return number < 0 ? -number : number; };
  std::array<i128, 3> starts{};
  i128 largest = 0;
  for (size_t index = 0; index < planes.size(); ++index) {
    starts[index] = planes[index].at_centre_of(span.left, span.top);
    largest = std::max(largest, starts[index] + magnitude(planes[index].across) * 2 * (span.right - span.left));
  }
  const auto shift = std::bit_width(static_cast<u64>(largest >> bits_kept));
  std::array<Ramp, 3> ramps{};
  for (size_t index = 0; index < planes.size(); ++index)
    ramps[index] = {static_cast<i64>(starts[index] >> shift), static_cast<i64>(2 * planes[index].across >> shift)};
  return ramps;
}

/// Finds the pixels of a repeating texture along one of its axes. Dividing is slow, so it guesses each quotient and
/// divides only if the guess is wrong. The result is exact on any host.
class RepeatingAxis {
 public:
  explicit RepeatingAxis(u32 pixels) : pixels_(pixels) {}

  /// Returns the low 32 bits of `dividend / divisor`, modulo the texture's pixels. `inverse` is about `1 / divisor`.
  u32 pixel_at(u64 dividend, u64 divisor, double inverse) {
    auto quotient = static_cast<u64>(static_cast<i64>(static_cast<double>(static_cast<i64>(dividend)) * inverse));
    if (dividend - quotient * divisor >= divisor) quotient = dividend / divisor;
    const u64 place = static_cast<u32>(quotient);
    if (place - start_ >= pixels_) start_ = place - static_cast<u32>(place) % pixels_;
    return static_cast<u32>(place - start_);
  }

 private:
  u32 pixels_;
  u64 start_ = 0;  ///< Where the latest pixel's repeat of the texture starts.
};

}  // namespace

void fill_triangle(Painter& painter, const TriangleCorners& triangle, u8 colour) {
  each_span(painter, triangle, [&](const Box& span) { painter.shade(span, colour); });
}

void draw_textured_triangle(Painter& painter, const std::array<TexturedCorner, 3>& corners,
                            const SheetTexture& texture) {
  constexpr u64 work_of_span = 40;
  constexpr u64 work_of_pixel = 8;
  if (!std::ranges::all_of(corners, &TexturedCorner::is_in_range)) return;
  const std::array planes{
      plane_of_coordinate(corners, &TexturedCorner::u, texture.width()),
      plane_of_coordinate(corners, &TexturedCorner::v, texture.height()),
      plane_over_depth(corners, [](const TexturedCorner& /*corner*/) { return TexturedCorner::texture_pixel; })};
  std::vector<u16> pixels;
  each_span(painter, {corners[0].place, corners[1].place, corners[2].place}, [&](const Box& span) {
    auto [u, v, nearness] = ramps_along(span, planes);
    pixels.resize(static_cast<size_t>(span.right - span.left));
    RepeatingAxis across(texture.width());
    RepeatingAxis down(texture.height());
    for (u16& pixel : pixels) {
      const u64 divisor = std::max<u64>(nearness.next(), 1);
      const double inverse = 1 / static_cast<double>(static_cast<i64>(divisor));
      pixel = texture.pixel(across.pixel_at(u.next(), divisor, inverse), down.pixel_at(v.next(), divisor, inverse));
    }
    painter.charge(work_of_span + work_of_pixel * pixels.size());
    painter.row(span.left, span.top, pixels);
  });
}

}  // namespace curio
