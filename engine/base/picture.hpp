// Points, colours, palettes and pictures, and reading and writing them as PNG files.
#pragma once

#include <array>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "engine/base/numbers.hpp"

namespace curio {

struct Point {
  int x = 0;
  int y = 0;
  bool operator==(const Point&) const = default;
};

struct Size {
  int width = 0;
  int height = 0;
  bool operator==(const Size&) const = default;
  size_t area() const { return static_cast<size_t>(width) * static_cast<size_t>(height); }
  bool contains(Point point) const { return point.x >= 0 && point.x < width && point.y >= 0 && point.y < height; }
  /// Returns the position of a point in row-by-row storage.
  size_t index_of(Point point) const { return Size{width, point.y}.area() + static_cast<size_t>(point.x); }
  /// Returns the largest size with these proportions that fits in `room`. Neither size may be empty.
  Size fitted_in(Size room) const;
};

/// Red, green, blue and alpha, in that order in memory.
struct Colour {
  u8 red = 0;
  u8 green = 0;
  u8 blue = 0;
  u8 alpha = 255;
  bool operator==(const Colour&) const = default;
};

/// Makes an opaque colour of 0xRRGGBB.
constexpr Colour colour_of(u32 code) {
  return {static_cast<u8>(code >> 16), static_cast<u8>(code >> 8), static_cast<u8>(code)};
}

using Palette = std::array<Colour, 256>;

/// In this palette an index has three bits of red, three of green and two of blue.
const Palette& rgb332_palette();
/// This palette repeats the sixteen colours of an ANSI terminal.
const Palette& ansi_palette();
/// Returns the entry of `rgb332_palette` that is nearest to a colour.
u8 to_rgb332(Colour colour);
/// Returns three bytes for each colour: red, green and blue.
std::vector<u8> channels_of(std::span<const Colour> colours);

/// A picture in true colour, row by row.
struct Bitmap {
  Size size;
  std::vector<Colour> pixels;
  bool operator==(const Bitmap&) const = default;
  Colour at(Point point) const { return pixels[size.index_of(point)]; }
};

/// What a guest's screen shows: a palette index for each pixel, row by row.
struct Picture {
  Picture() = default;
  Picture(Size extent, const Palette& colours) : size(extent), palette(colours), pixels(extent.area()) {}
  bool operator==(const Picture& other) const;

  u8 at(Point point) const { return pixels[size.index_of(point)]; }
  Bitmap to_bitmap() const;

  Size size;
  Palette palette;
  std::vector<u8> pixels;
};

constexpr int largest_png_side = 4096;
constexpr std::string_view png_signature = "\x89PNG\r\n\x1A\n";

/// Returns the contents of the first whole chunk of a type, if there is one. `png` must start with the signature.
std::optional<std::string_view> chunk_in(std::string_view png, std::string_view type);
/// Throws if `bytes` is not a PNG, or is larger than `largest_png_side`.
Bitmap decode_png(std::string_view bytes);
/// Returns an indexed PNG as it is stored, with the transparency of each palette entry, and the number of entries.
/// Returns nothing for a PNG of another kind. Throws like `decode_png`.
std::optional<std::pair<Picture, size_t>> decode_indexed_png(std::string_view bytes);
std::string encode_png(const Bitmap& bitmap);

/// Shrinks a bitmap to fit in `room`, making each pixel the mean of those that it covers. It never enlarges.
Bitmap shrink_to_fit(const Bitmap& bitmap, Size room);

}  // namespace curio
