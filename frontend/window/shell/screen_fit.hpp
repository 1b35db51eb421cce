// Where a guest's screen lies in the window, and which of the guest's pixels is under the pointer.
#pragma once

#include <algorithm>

#include "engine/base/picture.hpp"

namespace curio {

/// `corner` and `size` are in the window's pixels, and `guest` is in the guest's.
struct ScreenFit {
  /// Centres the screen in an area at the largest whole scale. It fills the area if `fitted`, or if no scale fits.
  static ScreenFit of(Size guest, Point corner, Size room, bool fitted) {
    if (guest.area() == 0 || room.width <= 0 || room.height <= 0) return {};
    const int whole = std::min(room.width / guest.width, room.height / guest.height);
    const Size size = fitted || whole == 0 ? guest.fitted_in(room) : Size{guest.width * whole, guest.height * whole};
    return {guest, {corner.x + (room.width - size.width) / 2, corner.y + (room.height - size.height) / 2}, size};
  }

  bool contains(Point point) const { return size.contains({point.x - corner.x, point.y - corner.y}); }
  /// Returns the guest's pixel under the middle of a window pixel, or the nearest one.
  Point to_guest(Point point) const {
    const auto along = [](int offset, int shown, int real) {
      return std::clamp((2 * offset + 1) * real / (2 * shown), 0, real - 1);
    };
    if (size.area() == 0) return {};
    return {along(point.x - corner.x, size.width, guest.width), along(point.y - corner.y, size.height, guest.height)};
  }

  Size guest;
  Point corner;
  Size size;
};

}  // namespace curio
