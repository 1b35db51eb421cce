#include "engine/card/painter.hpp"

#include <algorithm>
#include <cmath>

namespace curio {

Painter::Painter(const Surface& surface, Meter& meter)
    : surface_(surface), meter_(meter), visible_{0, 0, surface.size.width, surface.size.height} {}

void Painter::move_camera(Point camera) {
  camera_ = camera;
  visible_ = {visible_.left + camera.x, visible_.top + camera.y, visible_.right + camera.x, visible_.bottom + camera.y};
}

void Painter::write(i64 x, i64 y, size_t count, const auto& fill) {
  constexpr u64 work_of_starting = 4;
  Region& region = *surface_.region;
  const size_t first = index_of(x, y);
  meter_.work += work_of_starting + count / 4;
  if (Probe* const probe = meter_.probe) {
    surface_.is_memory ? probe->note_stretch(Access::Write, static_cast<u32>(first), static_cast<u32>(count))
                       : probe->note_store(region, first, count);
  }
  u8* const bytes = region.change_bytes(first * region.unit_size(), count * region.unit_size());
  region.unit_size() == 1 ? fill(std::span(bytes, count)) : fill(std::span(reinterpret_cast<u32*>(bytes), count));
}

void Painter::fill(const Box& box, u8 colour) {
  ++meter_.work;
  const Box part = box.within(visible_);
  for (i64 y = part.top; y < part.bottom && part.left < part.right; ++y) {
    write(part.left, y, static_cast<size_t>(part.right - part.left),
          [&](auto units) { std::fill(units.begin(), units.end(), colour); });
  }
}

void Painter::outline(const Box& box, u8 colour) {
  if (box.is_empty()) return;
  for (const i64 y : {box.top, box.bottom - 1}) fill({box.left, y, box.right, y + 1}, colour);
  for (const i64 x : {box.left, box.right - 1}) fill({x, box.top, x + 1, box.bottom}, colour);
}

// There is a pixel for each step along the longer axis, at the nearest place across it.
void Painter::line(Point from, Point to, u8 colour) {
  const auto distance = [](i64 start, i64 end) { return static_cast<u64>(std::abs(end - start)); };
  const bool steep = distance(from.y, to.y) > distance(from.x, to.x);
  if (steep) {
    std::swap(from.x, from.y);
    std::swap(to.x, to.y);
  }
  if (from.x > to.x) std::swap(from, to);
  const u64 length = std::max<u64>(distance(from.x, to.x), 1);
  const i64 end = std::min(i64{to.x} + 1, steep ? visible_.bottom : visible_.right);
  for (i64 along = std::max<i64>(from.x, steep ? visible_.top : visible_.left); along < end; ++along) {
    const auto rise = static_cast<i64>((distance(from.x, along) * distance(from.y, to.y) + length / 2) / length);
    const i64 across = to.y > from.y ? from.y + rise : from.y - rise;
    fill(steep ? Box::at(across, along, 1, 1) : Box::at(along, across, 1, 1), colour);
  }
}

void Painter::circle(i64 x, i64 y, i64 radius, bool filled, u8 colour) {
  // Half the width of a disc, so many rows from its middle; -1 beyond it.
  const auto reach = [](i64 size, i64 rows) {
    return std::abs(rows) > size ? -1
                                 : static_cast<i64>(std::sqrt(static_cast<double>(size * size + size - rows * rows)));
  };
  for (i64 row = std::max(y - radius, visible_.top); row <= std::min(y + radius, visible_.bottom - 1); ++row) {
    const i64 outer = reach(radius, row - y);
    const i64 inner = filled ? -1 : std::min(outer - 1, reach(radius - 1, row - y));
    fill(Box::at(x - outer, row, outer - inner, 1), colour);
    fill(Box::at(x + inner + 1, row, outer - inner, 1), colour);
  }
}

void Painter::row(i64 x, i64 y, std::span<const u16> pixels) {
  meter_.work += pixels.size();
  for (auto start = pixels.begin(); start != pixels.end();) {
    const auto end = std::find(start, pixels.end(), transparent);
    if (end != start) {
      write(x + (start - pixels.begin()), y, static_cast<size_t>(end - start), [&](auto units) {
        std::transform(start, end, units.begin(), [](u16 pixel) { return static_cast<u8>(pixel); });
      });
    }
    start = end == pixels.end() ? end : end + 1;
  }
}

u8 Painter::pixel(i64 x, i64 y) const {
  if (Box::at(x, y, 1, 1).within(visible_).is_empty()) return 0;
  if (meter_.probe != nullptr && surface_.is_memory)
    meter_.probe->note_stretch(Access::Read, static_cast<u32>(index_of(x, y)), 1);
  return static_cast<u8>(surface_.region->unit(index_of(x, y)));
}

}  // namespace curio
