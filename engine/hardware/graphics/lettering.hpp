// Draws text on the card's screen, in either of the fonts.
#pragma once

#include <string_view>

#include "engine/hardware/graphics/painter.hpp"

namespace curio {

struct TextStyle {
  enum Flag : u8 { Centred = 1, FromRight = 2, ConsoleFont = 4 };
  static constexpr u8 largest_scale = 16;

  u8 scale = 1;
  u8 flags = 0;
};

/// Draws UTF-8 text, whose lines are aligned to `x` one by one. The background stays as it is.
void draw_text(Painter& painter, i64 x, i64 y, std::string_view text, TextStyle style, u8 colour);

}  // namespace curio
