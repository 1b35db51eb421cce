#include "engine/devices/canvas.hpp"

#include <algorithm>
#include <cmath>

namespace curio {

Canvas::Canvas(State& state, Size size) : size_(size), pixels_(size.area()) {
  state.add("canvas.pixels", pixels_);
  state.add("canvas.colour", Role::Device, colour);
}

void Canvas::fill_box(i64 x, i64 y, i64 width, i64 height) {
  const auto clip = [](i64 value, int end) { return static_cast<int>(std::clamp<i64>(value, 0, end)); };
  const int left = clip(std::min(x, x + width), size_.width);
  const int right = clip(std::max(x, x + width), size_.width);
  for (int row = clip(std::min(y, y + height), size_.height);
       row < clip(std::max(y, y + height), size_.height) && left < right; ++row) {
    pixels_.fill(size_.index_of({left, row}), static_cast<size_t>(right - left), colour);
  }
}

void Canvas::outline_box(i64 x, i64 y, i64 width, i64 height) {
  if (width == 0 || height == 0) return;
  for (const i64 row : {std::min(y, y + height), std::max(y, y + height) - 1}) fill_box(x, row, width, 1);
  for (const i64 column : {std::min(x, x + width), std::max(x, x + width) - 1}) fill_box(column, y, 1, height);
}

void Canvas::circle(i64 x, i64 y, i64 radius, bool filled) {
  // Half the width of a disc, so many rows from its middle; -1 beyond it.
  const auto reach = [](i64 size, i64 rows) {
    return std::abs(rows) > size ? -1
                                 : static_cast<i64>(std::sqrt(static_cast<double>(size * size + size - rows * rows)));
  };
  for (i64 row = std::max<i64>(y - radius, 0); row <= std::min<i64>(y + radius, size_.height - 1); ++row) {
    const i64 outer = reach(radius, row - y);
    const i64 inner = filled ? -1 : std::min(outer - 1, reach(radius - 1, row - y));
    fill_box(x - outer, row, outer - inner, 1);
    fill_box(x + inner + 1, row, outer - inner, 1);
  }
}

Picture Canvas::draw(const Palette& palette) const {
  Picture picture(size_, palette);
  std::copy_n(pixels_.data(), size_.area(), picture.pixels.data());
  return picture;
}

}  // namespace curio
