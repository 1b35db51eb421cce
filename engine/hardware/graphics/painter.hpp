// Puts boxes and rows of pixels on a surface, with clipping, a camera, colour swaps and a fill pattern.
#pragma once

#include <algorithm>
#include <span>

#include "engine/base/picture.hpp"
#include "engine/hardware/machine/guest_bytes.hpp"

namespace curio {

/// Pixels, row by row, in memory or in a device's own store. Each takes a unit.
struct Surface {
  Region* region = nullptr;
  size_t first = 0;
  Size size;
  bool is_memory = false;
};

/// A rectangle from the left and top up to, but without, the right and bottom.
struct Box {
  i64 left = 0;
  i64 top = 0;
  i64 right = 0;
  i64 bottom = 0;

  /// A negative width or height reaches left or up.
  static Box at(i64 x, i64 y, i64 width, i64 height) {
    return {std::min(x, x + width), std::min(y, y + height), std::max(x, x + width), std::max(y, y + height)};
  }
  Box within(const Box& other) const {
    return {std::max(left, other.left), std::max(top, other.top), std::min(right, other.right),
            std::min(bottom, other.bottom)};
  }
  bool is_empty() const { return left >= right || top >= bottom; }
  bool operator==(const Box&) const = default;
};

/// For each colour, the one that is drawn in its place.
using ColourSwaps = std::array<u8, 256>;
inline constexpr ColourSwaps no_swaps = [] {
  ColourSwaps swaps{};
  for (size_t colour = 0; colour < swaps.size(); ++colour) swaps[colour] = static_cast<u8>(colour);
  return swaps;
}();

/// Pixels of a byte each, in any orientation.
struct PixelGrid {
  const u8* first;        ///< The pixel at the top left.
  std::ptrdiff_t across;  ///< The distance from a pixel to the one on its right.
  std::ptrdiff_t down;
};

/// Any 32-bit position and size is allowed, and the work depends only on the part that shows.
class Painter {
 public:
  /// In a row of pixels, this value leaves the surface's pixel as it is.
  static constexpr u16 transparent = 256;
  /// A pattern has a bit for each of 4x4 pixels, row by row from the top bit. It repeats from the surface's corner.
  static constexpr u16 solid = 0xFFFF;

  // A copy of the whole surface would wait for the stores that have just made it, in every command.
  Painter(const Surface& surface, WorkMeter& meter)
      : surface_{surface.region, surface.first, surface.size, surface.is_memory},
        meter_(meter),
        visible_{0, 0, surface.size.width, surface.size.height},
        is_plain_(surface.region->unit_size() == 1 && !may_be_watched()) {}

  /// Draws only within this part of the surface from now on.
  void clip(const Box& box) { visible_ = visible_.within(box); }
  /// From now on, this point is drawn at the surface's top left corner.
  void move_camera(Point camera) {
    camera_ = camera;
    visible_ = {visible_.left + camera.x, visible_.top + camera.y, visible_.right + camera.x,
                visible_.bottom + camera.y};
  }
  /// The swaps must outlive the painter.
  void use_swaps(const ColourSwaps& swaps) { swaps_ = &swaps; }
  void use_pattern(u16 pattern) { pattern_ = pattern; }
  /// All that can be drawn on, as the camera sees it.
  const Box& visible() const { return visible_; }
  /// The whole surface, as the camera sees it.
  Box whole() const { return Box::at(camera_.x, camera_.y, surface_.size.width, surface_.size.height); }

  void fill(const Box& box, u8 colour);
  /// Like `fill`, but only where the pattern has its bits.
  void shade(const Box& box, u8 colour);
  /// Draws a row of pixels, which must all be visible.
  void row(i64 x, i64 y, std::span<const u16> pixels);
  /// Quickly draws a visible box, leaving out the colour `clear`. It costs the same work as `row` for each row. Returns
  /// false, having done nothing, where the caller must use `row` instead.
  bool blit(const Box& box, const PixelGrid& source, u32 clear);
  /// Fills a square for each set bit of each of eight columns in some rows, the highest bit first. It costs the same
  /// work as `fill` for each square.
  void stencil(i64 x, i64 y, std::span<const u8> rows, i64 side, u8 colour);
  /// Returns a pixel's colour, or 0 outside the visible part.
  u8 pixel(i64 x, i64 y) const;
  /// Adds the work of finding out what to draw.
  void charge(u64 work) { meter_.work += work; }

 private:
  u8 swapped(u8 colour) const { return swaps_ != nullptr ? (*swaps_)[colour] : colour; }
  size_t index_of(i64 x, i64 y) const {
    return surface_.first + surface_.size.index_of({static_cast<int>(x - camera_.x), static_cast<int>(y - camera_.y)});
  }
  /// The units from a box's first pixel to its last.
  size_t extent_of(const Box& box) const {
    return index_of(box.right - 1, box.bottom - 1) + 1 - index_of(box.left, box.top);
  }
  /// Returns false if the probe is sure to ignore all writes to the surface.
  bool may_be_watched() const {
    const Probe* const probe = meter_.probe;
    if (probe == nullptr) return false;
    if (!surface_.is_memory) return probe->watched_device_region == surface_.region;
    return probe->may_notice(Access::Write, surface_.first, surface_.size.area());
  }
  /// Whether a visible box consists of bytes that the probe is sure to ignore.
  bool is_plain(const Box& box) const;
  /// Returns the first pixel of a visible box that is about to be written. Returns null if pixels are cells, or if the
  /// probe must be told of each row.
  u8* unwatched_bytes(const Box& box) {
    if (!is_plain_ && !is_plain(box)) return nullptr;
    return surface_.region->change_bytes(index_of(box.left, box.top), extent_of(box));
  }
  /// Calls `fill` with the units that are about to be written.
  void write(i64 x, i64 y, size_t count, const auto& fill);

  Surface surface_;
  WorkMeter& meter_;
  Box visible_;
  bool is_plain_;  ///< Whether `is_plain` holds for the whole surface.
  Point camera_;
  const ColourSwaps* swaps_ = nullptr;
  u16 pattern_ = solid;
};

}  // namespace curio
