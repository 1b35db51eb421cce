#pragma once

#include "engine/machine/machine.hpp"

namespace curio {

/// A picture outside the machine's memory that is drawn on by shapes. Any position and size is allowed, and clipped.
class Canvas {
 public:
  Canvas(State& state, Size size);

  void clear() { pixels_.clear(); }
  void fill_box(i64 x, i64 y, i64 width, i64 height);
  void outline_box(i64 x, i64 y, i64 width, i64 height);
  void circle(i64 x, i64 y, i64 radius, bool filled);

  Picture draw(const Palette& palette) const;
  PixelSource source_of(Point pixel) const { return {&pixels_, size_.index_of(pixel)}; }

  u8 colour = 15;

 private:
  Size size_;
  Array<u8> pixels_;
};

}  // namespace curio
