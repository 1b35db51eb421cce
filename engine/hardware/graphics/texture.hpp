// Draws a sprite, or any part of a sheet, stretched and turned.
#pragma once

#include <vector>

#include "engine/hardware/graphics/sheet.hpp"

namespace curio {

/// A rectangle of a sheet's pixels, already flipped.
class SheetTexture {
 public:
  /// `part` must lie within `sheet.picture()`, and not be empty.
  SheetTexture(const Sheet& sheet, const Box& part, u32 flips);
  SheetTexture(const Sheet& sheet, u32 sprite, u32 flips) : SheetTexture(sheet, sheet.box_of(sprite), flips) {}

  u32 width() const { return static_cast<u32>(columns_.size()); }
  u32 height() const { return static_cast<u32>(rows_.size()); }
  /// Returns a colour, or `Painter::transparent`.
  u16 pixel(u64 x, u64 y) const {
    if (is_watched()) probe_->note_range(Access::Read, columns_[x] + rows_[y], 1);
    return unwatched_pixel(x, y);
  }
  bool is_watched() const { return probe_ != nullptr; }
  u16 unwatched_pixel(u64 x, u64 y) const { return sheet_.pixel_at(columns_[x] + rows_[y]); }

 private:
  Sheet sheet_;
  Probe* probe_;  ///< Null unless it watches the sheet.
  // A pixel's address is the sum of an entry of each.
  std::vector<u32> columns_;
  std::vector<u32> rows_;
};

/// A clockwise turn.
struct Turn {
  static constexpr i64 one = 1 << 16;
  static Turn of_degrees(i64 degrees);

  // Each is from `-one` to `one`.
  i64 cosine = one;
  i64 sine = 0;
};

/// Where a texture goes: into a box, which is then turned about a pivot. The numbers must be within 2^40.
struct TurnedBox {
  /// The units in a pixel. With this many, half of any percentage of a length is whole.
  static constexpr i64 pixel = 200;
  /// Returns the one that covers a box of pixels, and is not turned.
  static TurnedBox upright(const Box& box) {
    return {box.left * pixel, box.top * pixel, {0, 0, (box.right - box.left) * pixel, (box.bottom - box.top) * pixel}};
  }

  i64 pivot_x = 0;
  i64 pivot_y = 0;
  Box box;  ///< Measured from the pivot.
  Turn turn{};
};

/// Each pixel of the surface takes the pixel of the texture that lies under its centre.
void draw_texture(Painter& painter, const SheetTexture& texture, const TurnedBox& target);

}  // namespace curio
