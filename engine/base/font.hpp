#pragma once

#include <array>
#include <map>

#include "engine/base/picture.hpp"

namespace curio {

constexpr Size glyph_size{8, 16};

/// A row of pixels in each byte, the leftmost in the top bit.
using Glyph = std::array<u8, glyph_size.height>;

constexpr bool is_lit(const Glyph& glyph, int x, int y) { return (glyph[static_cast<size_t>(y)] & 0x80 >> x) != 0; }

/// Every glyph of assets/font.png.
const std::map<char32_t, Glyph>& font();

/// A blank for a control character, and the replacement sign for one that the font lacks.
const Glyph& glyph_of(char32_t character);

/// Includes the gap to the next character.
constexpr Size small_glyph_size{6, 8};

/// From assets/small_font.png, which has ASCII. Anything else is a box.
const Glyph& small_glyph_of(char32_t character);

}  // namespace curio
