// The two bitmap fonts: 8x16 for the console and the window, and a small one of 6x8.
#pragma once

#include <array>
#include <map>

#include "engine/base/picture.hpp"

namespace curio {

constexpr Size glyph_size{8, 16};

/// Each byte of a glyph is a row of pixels, with the leftmost pixel in the top bit.
using Glyph = std::array<u8, glyph_size.height>;

constexpr bool is_lit(const Glyph& glyph, int x, int y) { return (glyph[static_cast<size_t>(y)] & 0x80 >> x) != 0; }

/// Returns every glyph of assets/font.png.
const std::map<char32_t, Glyph>& font();

/// A control character gets a blank glyph, and a character that the font lacks gets the replacement sign.
const Glyph& glyph_of(char32_t character);

/// This size includes the gap to the next character.
constexpr Size small_glyph_size{6, 8};

/// Returns a glyph of assets/small_font.png, which has only ASCII. A character beyond ASCII gets a box.
const Glyph& small_glyph_of(char32_t character);

}  // namespace curio
