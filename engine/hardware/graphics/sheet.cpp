#include "engine/hardware/graphics/sheet.hpp"

#include <algorithm>
#include <span>
#include <vector>

#include "engine/base/text.hpp"
#include "engine/hardware/machine/content_tags.hpp"

namespace curio {

std::string Sheet::header(Size size, size_t count, u16 clear) {
  std::string bytes(1, content_tag::sheet);
  for (const int number : {size.width, size.height, static_cast<int>(count), int{clear}})
    append_number(bytes, static_cast<u64>(number), 2);
  return bytes;
}

std::string Sheet::with_columns(std::string sheet, size_t columns) {
  sheet[0] = content_tag::sheet_with_columns;
  append_number(sheet, columns, 2);
  return sheet;
}

Sheet::Sheet(const GuestBytes& memory, u32 address) : memory_(memory), address_(address) {
  memory.check(address, header_size, "the sheet");
  const bool has_columns = memory[address] == content_tag::sheet_with_columns;
  memory.check_header(address, header_size, has_columns ? content_tag::sheet_with_columns : content_tag::sheet,
                      "the sheet", ".sheet");
  size = {static_cast<int>(memory.number(address + 1, 2)), static_cast<int>(memory.number(address + 3, 2))};
  count = memory.number(address + 5, 2);
  clear_ = memory.number(address + 7, 2);
  if (size.area() == 0 || count == 0) throw Error("the sheet at {:#x} is empty", address);
  const u64 end = address_of(count, 0, 0);
  memory.check(address, end - address + (has_columns ? 2 : 0), "the sheet");
  if (!has_columns) return;
  columns_ = memory.number(end, 2);
  if (columns_ == 0 || count % columns_ != 0)
    throw Error("the sheet at {:#x} cannot have {} sprites in {} columns", address, count, columns_);
}

u32 Sheet::address_at(i64 x, i64 y) const {
  const auto sprite = static_cast<u32>(y / size.height * columns_ + x / size.width);
  return static_cast<u32>(address_of(sprite, x % size.width, y % size.height));
}

void Sheet::draw(Painter& painter, i64 x, i64 y, u32 sprite, u32 flips) const {
  const bool turned = (flips & FlipDiagonal) != 0;
  const Size drawn = size_with_flips(size, flips);
  const Box whole = Box::at(x, y, drawn.width, drawn.height);
  const Box part = whole.within(painter.visible());
  if (part.is_empty()) return;
  // Where a pixel of the screen comes from.
  const auto source = [&](i64 column, i64 row) {
    const i64 across = (flips & FlipX) != 0 ? whole.right - 1 - column : column - x;
    const i64 down = (flips & FlipY) != 0 ? whole.bottom - 1 - row : row - y;
    return turned ? std::pair(down, across) : std::pair(across, down);
  };
  const auto [x1, y1] = source(part.left, part.top);
  const auto [x2, y2] = source(part.right - 1, part.bottom - 1);
  memory_.note_rows_read(address_of(sprite, std::min(x1, x2), std::min(y1, y2)),
                         static_cast<u64>(std::abs(x2 - x1) + 1), static_cast<u64>(std::abs(y2 - y1) + 1),
                         static_cast<u64>(size.width));

  if (const u8* const first = memory_.bytes_at(address_of(sprite, x1, y1))) {
    PixelGrid grid{first, turned ? size.width : 1, turned ? 1 : size.width};
    if ((flips & FlipX) != 0) grid.across = -grid.across;
    if ((flips & FlipY) != 0) grid.down = -grid.down;
    if (painter.blit(part, grid, clear_)) return;
  }
  std::vector<u16> pixels(static_cast<size_t>(part.right - part.left));
  for (i64 row = part.top; row < part.bottom; ++row) {
    for (i64 column = part.left; u16 & colour : pixels) {
      const auto [across, down] = source(column++, row);
      colour = pixel(sprite, across, down);
    }
    painter.row(part.left, row, pixels);
  }
}

std::string palette_bytes(std::span<const Colour> colours) {
  std::string bytes{content_tag::palette, static_cast<char>(colours.size() - 1)};
  std::ranges::copy(channels_of(colours), std::back_inserter(bytes));
  return bytes;
}

Palette palette_at(const GuestBytes& memory, u32 address) {
  memory.check_header(address, 2, content_tag::palette, "the palette", ".palette");
  const u32 count = memory[address + 1] + 1U;
  memory.check(address, 2 + 3 * count, "the palette");
  memory.note_read(address + 2, 3 * u64{count});
  Palette palette = rgb332_palette();
  for (u32 index = 0, at = address + 2; index < count; ++index, at += 3)
    palette[index] = {memory[at], memory[at + 1], memory[at + 2]};
  return palette;
}

}  // namespace curio
