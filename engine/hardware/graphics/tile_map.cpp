#include "engine/hardware/graphics/tile_map.hpp"

#include <algorithm>

#include "engine/base/text.hpp"

namespace curio {
namespace {

constexpr u8 map_tag = 'M';

Sheet sheet_of_map(const GuestBytes& memory, u32 address) {
  memory.check_header(address, TileMap::header_size, map_tag, "the map", ".map");
  return {memory, memory.number(address + 8, 4)};
}

}  // namespace

std::string TileMap::header(Size size, size_t layers, u16 shown, u32 sheet) {
  std::string bytes(1, map_tag);
  append_number(bytes, static_cast<u64>(size.width), 2);
  append_number(bytes, static_cast<u64>(size.height), 2);
  append_number(bytes, layers, 1);
  append_number(bytes, shown, 2);
  append_number(bytes, sheet, 4);
  return bytes;
}

TileMap::TileMap(const GuestBytes& memory, u32 address)
    : sheet(sheet_of_map(memory, address)),
      size{static_cast<int>(memory.number(address + 1, 2)), static_cast<int>(memory.number(address + 3, 2))},
      layers(memory[address + 5]),
      memory_(memory),
      address_(address),
      shown_(memory.number(address + 6, 2)) {
  if (std::max(size.width, size.height) > largest_side || layers - 1 >= most_layers)
    throw Error("the map at {:#x} cannot have {} layers of {}x{}", address, layers, size.width, size.height);
  memory.check(address, header_size + 2 * size.area() * layers, "the map");
}

void TileMap::each_cell(u32 layer, const Box& box, const auto& visit) const {
  const Size tile = sheet.size;
  const Box part = box.within({0, 0, i64{size.width} * tile.width, i64{size.height} * tile.height});
  if (part.is_empty()) return;
  for (i64 row = part.top / tile.height; row * tile.height < part.bottom; ++row) {
    for (i64 column = part.left / tile.width; column * tile.width < part.right; ++column) {
      const u64 address =
          address_ + header_size + 2 * (layer * size.area() + static_cast<u64>(row * size.width + column));
      memory_.note_read(address, 2);
      visit(column, row, address, memory_.number(address, 2));
    }
  }
}

void TileMap::draw(Painter& painter, i64 x, i64 y) const {
  for (u32 layer = 0; layer < layers; ++layer) {
    if ((shown_ >> layer & 1) != 0) draw_layer(painter, x, y, layer);
  }
}

void TileMap::draw_layer(Painter& painter, i64 x, i64 y, u32 layer) const {
  const Box& seen = painter.visible();
  each_cell(layer, {seen.left - x, seen.top - y, seen.right - x, seen.bottom - y},
            [&](i64 column, i64 row, u64, u32 cell) {
              const auto tile = static_cast<u32>(tile_in(cell));
              if (tile < sheet.count)
                sheet.draw(painter, x + column * sheet.size.width, y + row * sheet.size.height, tile, cell >> flips_at);
            });
}

i32 TileMap::tile_at(u32 layer, i64 x, i64 y) const {
  i32 tile = no_tile;
  each_cell(layer, Box::at(x, y, 1, 1), [&](i64, i64, u64, u32 cell) { tile = tile_in(cell); });
  return tile;
}

void TileMap::set_tile(u32 layer, i64 x, i64 y, i32 tile) const {
  each_cell(layer, Box::at(x, y, 1, 1),
            [&](i64, i64, u64 address, u32) { memory_.write_number(address, cell_of(tile, 0), 2); });
}

i32 TileMap::count_tiles(u32 layer, const Box& box, bool takes) const {
  i32 count = 0;
  each_cell(layer, box, [&](i64, i64, u64 address, u32 cell) {
    if (tile_in(cell) == no_tile) return;
    ++count;
    if (takes) memory_.write_number(address, cell | taken, 2);
  });
  return count;
}

void TileMap::restore() const {
  constexpr i64 far = std::numeric_limits<i32>::max();
  for (u32 layer = 0; layer < layers; ++layer) {
    each_cell(layer, {0, 0, far, far}, [&](i64, i64, u64 address, u32 cell) {
      if ((cell & taken) != 0) memory_.write_number(address, cell & ~taken, 2);
    });
  }
}

}  // namespace curio
