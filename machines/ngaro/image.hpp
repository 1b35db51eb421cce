// Reads and writes Ngaro's images, which are its ROM files: 32-bit cells in either byte order.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "engine/hardware/machine/region.hpp"

namespace curio::ngaro {

/// Whether the image's first instruction makes sense only with its bytes reversed.
bool is_big_endian(std::string_view image);

inline i32 cell_in(std::string_view image, size_t index, bool big_endian) {
  const auto cell = load<u32>(&image[4 * index]);
  return static_cast<i32>(big_endian ? swap_bytes(cell) : cell);
}

/// Copies an image of either byte order to the start of memory. Throws if it is not whole cells.
void load_image(std::string_view image, Array<i32>& memory);

/// The first `count` cells as a little-endian image, without trailing zeros.
std::string image_of(const Array<i32>& memory, size_t count);

}  // namespace curio::ngaro
