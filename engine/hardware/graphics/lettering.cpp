#include "engine/hardware/graphics/lettering.hpp"

#include "engine/base/text.hpp"

namespace curio {
namespace {

std::u32string characters_in(std::string_view text) {
  std::u32string characters;
  while (!text.empty()) {
    const std::optional<char32_t> decoded = take_utf8(text);
    if (!decoded) text.remove_prefix(1);
    characters += decoded.value_or(replacement_character);
  }
  return characters;
}

/// How much of a line lies to the left of the point that it is aligned to.
i64 width_before_anchor(TextStyle style, i64 width) {
  if (style.has(TextStyle::Centred)) return width / 2;
  return style.has(TextStyle::FromRight) ? width : 0;
}

}  // namespace

SheetFont::SheetFont(const Sheet& sprites, std::string_view characters)
    : sheet(sprites), characters_(characters_in(characters)) {
  if (std::max(sheet.size.width, sheet.size.height) > largest_side) {
    throw Error("a font's characters have at most {0}x{0} pixels, not {1}x{2}; give its sheet the size of one",
                largest_side, sheet.size.width, sheet.size.height);
  }
  if (characters_.size() > sheet.count)
    throw Error("the font has {} sprites for {} characters", sheet.count, characters_.size());
  if (!sheet.has_clear_colour()) background_ = sheet.pixel(0, 0, 0);
  sheet.memory().charge(4 * characters.size());
}

std::optional<u32> SheetFont::find(char32_t character) const {
  const size_t sprite = characters_.empty() ? character - U' ' : characters_.find(character);
  sheet.memory().charge(characters_.size() / 2);
  return sprite < sheet.count ? std::optional(static_cast<u32>(sprite)) : std::nullopt;
}

std::optional<u32> SheetFont::sprite_of(char32_t character) const {
  const std::optional<u32> sprite = find(character);
  return !sprite && character >= U'a' && character <= U'z' ? find(character - U'a' + U'A') : sprite;
}

u16 SheetFont::pixel(u32 sprite, int x, int y) const {
  const u16 colour = sheet.pixel(sprite, x, y);
  return colour == background_ ? Painter::transparent : colour;
}

Lettering::Lettering(TextStyle style, std::optional<SheetFont> font) : style_(style), font_(std::move(font)) {
  if (!font_ && !style.has(TextStyle::ConsoleFont)) return;
  cell_ = font_ ? font_->sheet.size : glyph_size;
  line_height_ = cell_.height;
}

u16 Lettering::pixel_of(const Letter& letter, int x, int y) const {
  if (font_ && letter.sprite) return font_->pixel(*letter.sprite, x, y);
  return letter.glyph != nullptr && is_lit(*letter.glyph, x, y) ? 0 : Painter::transparent;
}

Lettering::Letter Lettering::letter_of(char32_t character) const {
  Letter letter{.advance = cell_.width};
  if (font_) {
    const Sheet& sheet = font_->sheet;
    letter.sprite = font_->sprite_of(character);
    if (letter.sprite) sheet.memory().note_read(sheet.address_of(*letter.sprite, 0, 0), cell_.area());
    sheet.memory().charge(2 * cell_.area());
  } else {
    letter.glyph = style_.has(TextStyle::ConsoleFont) ? &glyph_of(character) : &small_glyph_of(character);
  }
  if (!style_.has(TextStyle::Proportional)) return letter;

  const auto is_blank = [&](int x) {
    for (int y = 0; y < cell_.height; ++y) {
      if (pixel_of(letter, x, y) != Painter::transparent) return false;
    }
    return true;
  };
  int end = cell_.width;
  while (end > 0 && is_blank(end - 1)) --end;
  while (letter.first_column < end && is_blank(letter.first_column)) ++letter.first_column;
  letter.advance = end == 0 ? (cell_.width + 1) / 2 : end - letter.first_column + 1;
  return letter;
}

std::vector<Lettering::Letter> Lettering::letters_in(std::string_view line) const {
  std::vector<Letter> letters;
  letters.reserve(line.size());
  for (const char32_t character : characters_in(line)) letters.push_back(letter_of(character));
  return letters;
}

// The gap after the last letter does not count. A sheet's whole sprites have no gap that is known.
i64 Lettering::width_of(std::span<const Letter> line) const {
  i64 width = font_ && !style_.has(TextStyle::Proportional) ? 0 : -1;
  for (const Letter& letter : line) width += letter.advance;
  return std::max<i64>(width, 0) * style_.scale;
}

i64 Lettering::width_of(std::string_view text) const {
  i64 widest = 0;
  while (!text.empty()) widest = std::max(widest, width_of(letters_in(take_until(text, "\n"))));
  return widest;
}

void Lettering::draw_letter(Painter& painter, i64 x, i64 y, const Letter& letter, u8 colour) const {
  const i64 scale = style_.scale;
  if (Box::at(x, y, cell_.width * scale, cell_.height * scale).within(painter.visible()).is_empty()) return;
  if (letter.glyph != nullptr) {
    const auto rows = std::span(*letter.glyph).first(static_cast<size_t>(cell_.height));
    return painter.stencil(x - letter.first_column * scale, y, rows, scale, colour);
  }
  const bool has_own_colours = font_ && style_.has(TextStyle::OwnColours);
  for (int row = 0; row < cell_.height; ++row) {
    for (int column = letter.first_column; column < cell_.width; ++column) {
      const u16 ink = pixel_of(letter, column, row);
      if (ink == Painter::transparent) continue;
      painter.fill(Box::at(x + (column - letter.first_column) * scale, y + row * scale, scale, scale),
                   has_own_colours ? static_cast<u8>(ink) : colour);
    }
  }
}

void Lettering::draw(Painter& painter, i64 x, i64 y, std::string_view text, u8 colour) const {
  for (; !text.empty(); y += i64{line_height_} * style_.scale) {
    const std::vector<Letter> line = letters_in(take_until(text, "\n"));
    i64 left = x - width_before_anchor(style_, width_of(line));
    for (const Letter& letter : line) {
      draw_letter(painter, left, y, letter, colour);
      left += i64{letter.advance} * style_.scale;
    }
  }
}

}  // namespace curio
