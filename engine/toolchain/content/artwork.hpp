// Turns PNG pictures into the card's palettes and sheets of sprites.
#pragma once

#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "engine/base/picture.hpp"

namespace curio {

/// A picture, usually from a PNG.
struct Artwork {
  Artwork() = default;
  /// Throws like `decode_png`.
  explicit Artwork(std::string_view png);

  /// Returns the palette of an indexed PNG, and otherwise its colours in the order in which they first appear. Throws
  /// if there are more than 256.
  std::vector<Colour> palette() const;

  Bitmap bitmap;
  std::vector<u8> indices;      ///< Each pixel's index in `entries`. It is empty unless the PNG is indexed.
  std::vector<Colour> entries;  ///< The PNG's own palette. It is empty unless the PNG is indexed.
};

/// Where the sprites lie in a picture.
struct Grid {
  /// Returns the top left corners of the sprites, row by row.
  std::vector<Point> corners_in(Size picture) const;

  Size cell;
  int margin = 0;
  int spacing = 0;
};

/// Makes a sheet in the colours of one palette.
class SheetMaker {
 public:
  /// `palette` replaces the first colours of RRRGGGBB.
  SheetMaker(Size sprite, std::span<const Colour> palette);

  void add(const Artwork& artwork, Point corner);
  /// Returns the sheet as a guest's memory holds it. Pixels of the colour `clear` are transparent too. Throws if no
  /// colour is left to stand for transparency.
  std::string bytes(std::optional<u8> clear = {}) const;

 private:
  u16 colour_at(const Artwork& artwork, size_t index);

  Size size_;
  bool is_plain_;
  Palette palette_ = rgb332_palette();
  std::map<u32, u8> nearest_;
  std::vector<u16> pixels_;
};

/// Cuts a whole picture into a sheet of sprites of one size. Throws if they do not fill it exactly, or are too many.
std::string cut_sheet(const Artwork& artwork, Size sprite, std::span<const Colour> palette, std::optional<u8> clear);
/// From edition 2 on, a sheet that was cut from a picture says how its sprites lay there.
std::string sheet_in_edition(i64 edition, std::string sheet, Size picture, Size sprite);
/// Returns a sheet of one sprite, in the colour `clear` if there is one, and otherwise in colour 0.
std::string blank_sheet(Size size, std::optional<u8> clear);

}  // namespace curio
