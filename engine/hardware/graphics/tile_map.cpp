#include "engine/hardware/graphics/tile_map.hpp"

#include <algorithm>
#include <bitset>

#include "engine/base/text.hpp"
#include "engine/hardware/machine/content_tags.hpp"

namespace curio {
namespace {

Sheet sheet_of_map(const GuestBytes& memory, u32 address) {
  memory.check(address, TileMap::header_size, "the map");
  const u8 tag = memory[address] == content_tag::map_with_details ? content_tag::map_with_details : content_tag::map;
  memory.check_header(address, TileMap::header_size, tag, "the map", ".map");
  return {memory, memory.number(address + TileMap::sheet_at, 4)};
}

}  // namespace

std::string TileMap::header(Size size, size_t layers, u16 shown, u32 sheet, bool has_details) {
  std::string bytes(1, static_cast<char>(has_details ? content_tag::map_with_details : content_tag::map));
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
      has_details(memory[address] == content_tag::map_with_details),
      details(memory),
      memory_(memory),
      address_(address),
      shown_(memory.number(address + 6, 2)) {
  if (std::max(size.width, size.height) > largest_side || layers > most_layers || (layers == 0 && !has_details))
    throw Error("the map at {:#x} cannot have {} layers of {}x{}", address, layers, size.width, size.height);
  memory.check(address, header_size + 2 * size.area() * layers, "the map");
  if (has_details) details.root = MapDetails(memory, address_of(layers, 0, 0)).root;
}

Box TileMap::cells_under(const Box& box) const {
  const Size tile = sheet.size;
  const Box part = box.within({0, 0, i64{size.width} * tile.width, i64{size.height} * tile.height});
  if (part.is_empty()) return {};
  return {part.left / tile.width, part.top / tile.height, (part.right - 1) / tile.width + 1,
          (part.bottom - 1) / tile.height + 1};
}

i64 TileMap::pass_blank_cells(u32 layer, i64 column, i64 row, i64 direction, i64 most) const {
  const u64 first = address_of(layer, column, row);
  const auto stride = static_cast<u64>(2 * direction);
  i64 count = 0;
  for (u64 address = first; count < most && (memory_[address] | memory_[address + 1]) == 0; address += stride) ++count;
  memory_.note_rows_read(first, 2, static_cast<u64>(count), stride);
  return count;
}

Box TileMap::in_layer(u32 layer, const Box& box) const {
  const auto [x, y] = details.at(details.root.layers, layer).value_or(LayerRecord()).offset;
  return {box.left - x, box.top - y, box.right - x, box.bottom - y};
}

void TileMap::each_cell(u32 layer, const Box& box, const auto& visit) const {
  const Box cells = cells_under(box);
  for (i64 row = cells.top; row < cells.bottom; ++row) {
    for (i64 column = cells.left; column < cells.right; ++column)
      visit(column, row, address_of(layer, column, row), cell_at(layer, column, row));
  }
}

void TileMap::draw(Painter& painter, i64 x, i64 y) const {
  for (u32 layer = 0; layer < layers; ++layer) {
    if (is_shown(layer)) draw_layer(painter, x, y, layer);
  }
}

void TileMap::draw_layer(Painter& painter, i64 x, i64 y, u32 layer) const {
  const Box& seen = painter.visible();
  each_cell(layer, {seen.left - x, seen.top - y, seen.right - x, seen.bottom - y},
            [&](i64 column, i64 row, u64, u32 cell) {
              const auto tile = static_cast<u32>(tile_in(cell));
              if (tile < sheet.count)
                sheet.draw(painter, x + column * sheet.size.width, y + row * sheet.size.height, tile, flips_in(cell));
            });
}

i32 TileMap::tile_at(u32 layer, i64 x, i64 y) const {
  i32 tile = no_tile;
  each_cell(layer, in_layer(layer, Box::at(x, y, 1, 1)), [&](i64, i64, u64, u32 cell) { tile = tile_in(cell); });
  return tile;
}

void TileMap::set_tile(u32 layer, i64 x, i64 y, i32 tile) const {
  each_cell(layer, in_layer(layer, Box::at(x, y, 1, 1)),
            [&](i64, i64, u64 address, u32) { memory_.write_number(address, cell_of(tile, 0), 2); });
}

i32 TileMap::count_tiles(u32 layer, const Box& box, std::optional<std::string_view> property, bool takes) const {
  const Box place = in_layer(layer, box);
  const auto count_those = [&](const auto& counts) {
    i32 count = 0;
    each_cell(layer, place, [&](i64, i64, u64 address, u32 cell) {
      if (tile_in(cell) == no_tile || !counts(static_cast<size_t>(tile_in(cell)))) return;
      ++count;
      if (takes) memory_.write_number(address, cell | taken, 2);
    });
    return count;
  };
  if (!property) return count_those([](size_t /*tile*/) { return true; });

  // Each tile's property is looked up once. That may throw, so it comes before any tile is taken.
  std::bitset<most_tiles> is_known;
  std::bitset<most_tiles> is_left_out;
  each_cell(layer, place, [&](i64, i64, u64, u32 cell) {
    const auto tile = static_cast<size_t>(tile_in(cell));
    if (tile_in(cell) == no_tile || is_known[tile]) return;
    const auto found = details.find_property(details.properties_of_tile(tile_in(cell)), *property);
    is_known[tile] = true;
    is_left_out[tile] = !found || found->real == 0 || found->real == PropertyRecord::no_number;
  });
  return count_those([&](size_t tile) { return !is_left_out[tile]; });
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
