#include "engine/hardware/devices/canvas.hpp"

#include <algorithm>

#include "engine/hardware/graphics/shapes.hpp"

namespace curio {

Canvas::Canvas(State& state, Size size) : size_(size), pixels_(size.area()) {
  state.add("canvas.pixels", pixels_);
  state.add("canvas.colour", Role::Device, colour);
}

void Canvas::outline_box(i64 x, i64 y, i64 width, i64 height) {
  Painter target = painter();
  draw_outline(target, Box::at(x, y, width, height), colour);
}

void Canvas::circle(i32 x, i32 y, i32 radius, bool filled) {
  Painter target = painter();
  draw_circle(target, {x, y}, radius, filled, colour);
}

Picture Canvas::draw(const Palette& palette) const {
  Picture picture(size_, palette);
  std::copy_n(pixels_.data(), size_.area(), picture.pixels.data());
  return picture;
}

}  // namespace curio
