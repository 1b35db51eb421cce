#include "engine/hardware/devices/canvas.hpp"

#include <algorithm>

namespace curio {

Canvas::Canvas(State& state, Size size) : size_(size), pixels_(size.area()) {
  state.add("canvas.pixels", pixels_);
  state.add("canvas.colour", Role::Device, colour);
}

Picture Canvas::draw(const Palette& palette) const {
  Picture picture(size_, palette);
  std::copy_n(pixels_.data(), size_.area(), picture.pixels.data());
  return picture;
}

}  // namespace curio
