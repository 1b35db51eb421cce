// Draws and measures text, in one of the two built-in fonts or in the sprites of a sheet.
#pragma once

#include <optional>
#include <string_view>

#include "engine/base/font.hpp"
#include "engine/hardware/graphics/sheet.hpp"

namespace curio {

struct TextStyle {
  enum Flag : u8 { Centred = 1, FromRight = 2, ConsoleFont = 4, Proportional = 8, OwnColours = 16 };
  static constexpr u8 largest_scale = 16;

  bool has(Flag flag) const { return (flags & flag) != 0; }

  u8 scale = 1;
  u8 flags = 0;
};

/// A sheet whose sprites are characters.
class SheetFont {
 public:
  static constexpr int largest_side = 64;

  /// `characters` lists the sprites in UTF-8. If it is empty, they follow Unicode from the space on. Throws if the
  /// sprites are too large.
  SheetFont(const Sheet& sprites, std::string_view characters);

  /// A small letter that the font lacks gets its capital's sprite.
  std::optional<u32> sprite_of(char32_t character) const;
  /// Returns a colour, or `Painter::transparent` for the background.
  u16 pixel(u32 sprite, int x, int y) const;

  Sheet sheet;

 private:
  std::optional<u32> find(char32_t character) const;

  std::u32string characters_;
  u16 background_ = Painter::transparent;
};

/// Takes UTF-8. Lines are aligned one by one, and the background stays as it is.
class Lettering {
 public:
  Lettering(TextStyle style, std::optional<SheetFont> font);

  void draw(Painter& painter, i64 x, i64 y, std::string_view text, u8 colour) const;
  /// Returns the width of the widest line.
  i64 width_of(std::string_view text) const;

 private:
  /// One character. With neither a glyph nor a sprite, it is blank.
  struct Letter {
    const Glyph* glyph = nullptr;
    std::optional<u32> sprite{};
    int first_column = 0;
    int advance = 0;
  };

  Letter letter_of(char32_t character) const;
  std::vector<Letter> letters_in(std::string_view line) const;
  i64 width_of(std::span<const Letter> line) const;
  /// Returns `Painter::transparent` where the letter has no ink.
  u16 pixel_of(const Letter& letter, int x, int y) const;
  void draw_letter(Painter& painter, i64 x, i64 y, const Letter& letter, u8 colour) const;

  TextStyle style_;
  std::optional<SheetFont> font_;
  Size cell_ = small_glyph_size;
  int line_height_ = small_glyph_size.height + 1;
};

}  // namespace curio
