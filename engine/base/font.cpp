#include "engine/base/font.hpp"

#include <algorithm>

#include "engine/base/embedded.hpp"
#include "engine/base/text.hpp"

namespace curio {
namespace {

constexpr int glyphs_per_row = 32;

/// The code points in the picture, from its top left. An empty cell is a character that has not been drawn.
constexpr std::array<std::pair<char32_t, char32_t>, 8> font_ranges{{{0x0000, 0x017F},
                                                                    {0x0380, 0x045F},
                                                                    {0x2000, 0x203F},
                                                                    {0x20A0, 0x20BF},
                                                                    {0x2190, 0x21AF},
                                                                    {0x2500, 0x25FF},
                                                                    {0x2660, 0x267F},
                                                                    {0xFFE0, 0xFFFF}}};

Bitmap load_sheet(std::string_view name) { return decode_png(find_embedded(embedded_assets(), name).value()); }

Glyph cut_glyph(const Bitmap& sheet, int cell, Size size = glyph_size) {
  const Point corner{cell % glyphs_per_row * size.width, cell / glyphs_per_row * size.height};
  Glyph glyph{};
  for (int y = 0; y < size.height; ++y) {
    for (int x = 0; x < size.width; ++x) {
      if (sheet.at({corner.x + x, corner.y + y}).red >= 128)
        glyph[static_cast<size_t>(y)] |= static_cast<u8>(0x80 >> x);
    }
  }
  return glyph;
}

std::map<char32_t, Glyph> load_font() {
  const Bitmap sheet = load_sheet("font.png");
  std::map<char32_t, Glyph> glyphs{{U' ', {}}, {U'\u00A0', {}}};
  int cell = 0;
  for (const auto& [first, last] : font_ranges) {
    for (char32_t character = first; character <= last; ++character) {
      if (const Glyph glyph = cut_glyph(sheet, cell++); glyph != Glyph{}) glyphs[character] = glyph;
    }
  }
  return glyphs;
}

}  // namespace

const std::map<char32_t, Glyph>& font() {
  static const std::map<char32_t, Glyph> glyphs = load_font();
  return glyphs;
}

const Glyph& glyph_of(char32_t character) {
  const auto found = font().find(character < ' ' || character == 0x7F ? ' ' : character);
  return found != font().end() ? found->second : font().at(replacement_character);
}

const Glyph& small_glyph_of(char32_t character) {
  static const auto glyphs = [] {
    const Bitmap sheet = load_sheet("small_font.png");
    std::array<Glyph, 0x80 - ' '> all{};
    for (size_t cell = 0; cell < all.size(); ++cell)
      all[cell] = cut_glyph(sheet, static_cast<int>(cell), small_glyph_size);
    return all;
  }();
  return glyphs[std::clamp<char32_t>(character, ' ', 0x7F) - ' '];
}

}  // namespace curio
