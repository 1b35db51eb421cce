// Sprite sheets and palettes as they lie in a guest's memory: making them, reading them, and drawing sprites.
#pragma once

#include <span>
#include <string>

#include "engine/hardware/graphics/painter.hpp"

namespace curio {

/// A diagonal flip swaps x and y, and comes before the other two.
enum Flip : u8 { FlipX = 1, FlipY = 2, FlipDiagonal = 4, EveryFlip = 7 };

constexpr Size size_with_flips(Size size, u32 flips) {
  return (flips & FlipDiagonal) != 0 ? Size{size.height, size.width} : size;
}

/// Sprites of one size in a guest's memory: a header, and then each sprite row by row.
class Sheet {
 public:
  static constexpr u32 most_sprites = 0xFFFF;
  /// `clear` is the colour that is not drawn, or `Painter::transparent` for none.
  static std::string header(Size size, size_t count, u16 clear);
  /// Makes a whole sheet also say how many sprites lay side by side in its picture.
  static std::string with_columns(std::string sheet, size_t columns);

  /// Throws if there is no sheet at the address.
  Sheet(const GuestBytes& memory, u32 address);

  /// `sprite` must be below `count`.
  void draw(Painter& painter, i64 x, i64 y, u32 sprite, u32 flips) const;
  /// Returns a colour, or `Painter::transparent`.
  u16 pixel(u32 sprite, i64 x, i64 y) const { return pixel_at(address_of(sprite, x, y)); }
  u16 pixel_at(u64 address) const {
    const u8 colour = memory_[address];
    return colour == clear_ ? Painter::transparent : colour;
  }
  bool has_clear_colour() const { return clear_ < Painter::transparent; }

  /// The picture that the sprites were cut from. If the sheet does not say, they lie one below the other.
  Box picture() const { return Box::at(0, 0, i64{columns_} * size.width, i64{count / columns_} * size.height); }
  Box box_of(u32 sprite) const {
    return Box::at(i64{sprite % columns_} * size.width, i64{sprite / columns_} * size.height, size.width, size.height);
  }
  /// Returns the address of a pixel of the picture.
  u32 address_at(i64 x, i64 y) const;
  u64 address_of(u32 sprite, i64 x, i64 y) const {
    return u64{address_} + header_size + u64{sprite} * size.area() + static_cast<u64>(y * size.width + x);
  }

  u32 address() const { return address_; }
  const GuestBytes& memory() const { return memory_; }
  /// Returns the probe if it may notice a read of the pixels, and otherwise null.
  Probe* watching_probe() const { return memory_.probe_of(address_of(0, 0, 0), count * size.area()); }

  Size size;
  u32 count = 0;

 private:
  static constexpr u32 header_size = 9;

  GuestBytes memory_;
  u32 address_;
  u32 clear_ = 0;
  u32 columns_ = 1;
};

/// The first colours of a palette, as they lie in a guest's memory.
std::string palette_bytes(std::span<const Colour> colours);
/// Reads a palette. The colours that it lacks are RRRGGGBB. Throws if there is no palette at the address.
Palette palette_at(const GuestBytes& memory, u32 address);

}  // namespace curio
