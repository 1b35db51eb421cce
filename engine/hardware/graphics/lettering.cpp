#include "engine/hardware/graphics/lettering.hpp"

#include "engine/base/font.hpp"
#include "engine/base/text.hpp"

namespace curio {
namespace {

void draw_glyph(Painter& painter, const Box& cell, const Glyph& glyph, Size size, i64 scale, u8 colour) {
  if (cell.within(painter.visible()).is_empty()) return;
  for (int y = 0; y < size.height; ++y) {
    for (int x = 0; x < size.width; ++x) {
      if (is_lit(glyph, x, y)) painter.fill(Box::at(cell.left + x * scale, cell.top + y * scale, scale, scale), colour);
    }
  }
}

/// How much of a line lies to the left of the point that it is aligned to.
i64 width_before_anchor(TextStyle style, i64 width) {
  if ((style.flags & TextStyle::Centred) != 0) return width / 2;
  return (style.flags & TextStyle::FromRight) != 0 ? width : 0;
}

}  // namespace

void draw_text(Painter& painter, i64 x, i64 y, std::string_view text, TextStyle style, u8 colour) {
  const bool is_large = (style.flags & TextStyle::ConsoleFont) != 0;
  const Size size = is_large ? glyph_size : small_glyph_size;
  const i64 advance = i64{size.width} * style.scale;
  const i64 height = i64{size.height} * style.scale;
  for (; !text.empty(); y += is_large ? height : height + style.scale) {
    std::string_view line = take_until(text, "\n");
    // The gap after the last character does not count.
    const i64 width = static_cast<i64>(character_count(line)) * advance - style.scale;
    i64 left = x - width_before_anchor(style, width);
    for (; !line.empty(); left += advance) {
      const std::optional<char32_t> decoded = take_utf8(line);
      if (!decoded) line.remove_prefix(1);
      const char32_t character = decoded.value_or(replacement_character);
      draw_glyph(painter, Box::at(left, y, advance, height), is_large ? glyph_of(character) : small_glyph_of(character),
                 size, style.scale, colour);
    }
  }
}

}  // namespace curio
