// Ngaro's drawing device: a picture outside the machine's memory, with boxes and circles. It is not part of the card.
#pragma once

#include "engine/hardware/graphics/painter.hpp"
#include "engine/hardware/machine/machine.hpp"

namespace curio {

/// Any position and size is allowed, and shapes are clipped to the picture.
class Canvas {
 public:
  Canvas(State& state, Size size);

  void clear() { pixels_.clear(); }
  void fill_box(i64 x, i64 y, i64 width, i64 height) { painter().fill(Box::at(x, y, width, height), colour); }
  void outline_box(i64 x, i64 y, i64 width, i64 height);
  void circle(i32 x, i32 y, i32 radius, bool filled);

  Picture draw(const Palette& palette) const;
  PixelSource source_of(Point pixel) const { return {&pixels_, size_.index_of(pixel)}; }

  u8 colour = 15;

 private:
  Painter painter() { return {{&pixels_, 0, size_}, meter_}; }

  WorkMeter meter_;  ///< The painter needs a meter, though drawing here costs the guest nothing.
  Size size_;
  Array<u8> pixels_;
};

}  // namespace curio
