#include "machines/ngaro/image.hpp"

#include "engine/base/text.hpp"
#include "machines/ngaro/instructions.hpp"

namespace curio::ngaro {

bool is_big_endian(std::string_view image) {
  for (size_t at = 0; at + 4 <= image.size(); at += 4) {
    // NOPs read the same both ways.
    if (const auto cell = load<u32>(&image[at]); cell != 0) return swap_bytes(cell) < opcode_count;
  }
  return false;
}

void load_image(std::string_view image, Array<i32>& memory) {
  if (image.size() % 4 != 0) {
    throw Error("an image is made of 4-byte cells, and this file has {} bytes", with_commas(image.size()));
  }
  const bool reversed = is_big_endian(image);
  for (size_t start = 0; start < image.size(); start += Region::page_size) {
    const std::string_view page = image.substr(start, Region::page_size);
    if (all_zero(page)) continue;
    for (size_t i = 0; i < page.size() / 4; ++i) memory.set(start / 4 + i, cell_in(page, i, reversed));
  }
}

std::string image_of(const Array<i32>& memory, size_t count) {
  constexpr size_t page_cells = Region::page_size / sizeof(i32);
  while (count > page_cells && !memory.changed((count - 1) / page_cells, Region::SincePowerOn)) {
    count = (count - 1) / page_cells * page_cells;
  }
  // One cell stays even if all are zero, since an empty file is no ROM.
  while (count > 1 && memory[count - 1] == 0) --count;
  return {reinterpret_cast<const char*>(memory.bytes()), 4 * count};
}

}  // namespace curio::ngaro
