#include "engine/toolchain/content/tiled_cells.hpp"

#include <algorithm>

#include "engine/base/text.hpp"
#include "engine/hardware/graphics/tile_map.hpp"

namespace curio {

CellReader::CellReader(const TiledNode& map) : is_infinite_(map.number("infinite") != 0) {
  constexpr int side = TileMap::largest_side;
  if (is_infinite_) widen_bounds(map);
  if (bounds_.is_empty()) bounds_ = {0, 0, map.integer("width", 1, side), map.integer("height", 1, side)};
  if (size().width > side || size().height > side) {
    throw Error("its tiles spread over {}x{} cells, and a map may have {}x{}; erase those far from the rest",
                size().width, size().height, side, side);
  }
  cells_read_ = 0;
}

void CellReader::each_tile(const TiledNode& layer, const auto& visit) {
  constexpr int side = TileMap::largest_side;
  constexpr int farthest = 1 << 24;
  const auto position_of = [&](const TiledNode& node) {
    return Point{node.integer("x", -farthest, farthest), node.integer("y", -farthest, farthest)};
  };
  const std::string compression = layer.text("compression");
  const auto read_block = [&](const TiledNode& node, Point corner) {
    const bool has_size = node.has("width") || is_infinite_;
    const Size block = has_size ? Size{node.integer("width", 1, side), node.integer("height", 1, side)} : size();
    cells_read_ += block.area();
    if (cells_read_ > TileMap::most_layers * Size{side, side}.area())
      throw Error("a map's chunks may have as many cells as {} layers of {}x{}", TileMap::most_layers, side, side);
    for (int index = 0; const u32 number : node.cells(block.area(), compression)) {
      if (number != 0) visit(corner.x + index % block.width, corner.y + index / block.width, number);
      ++index;
    }
  };

  const Point corner = position_of(layer);
  const std::vector<TiledNode> chunks = layer.children("chunks");
  if (chunks.empty() && (!is_infinite_ || layer.has_cells())) read_block(layer, corner);
  for (const TiledNode& chunk : chunks) {
    const Point place = position_of(chunk);
    read_block(chunk, {corner.x + place.x, corner.y + place.y});
  }
}

void CellReader::widen_bounds(const TiledNode& group) {
  constexpr int block = 16;
  const auto widen = [&](int column, int row, u32) {
    const Box around = Box::at(column & -block, row & -block, block, block);
    if (bounds_.is_empty()) bounds_ = around;
    bounds_ = {std::min(bounds_.left, around.left), std::min(bounds_.top, around.top),
               std::max(bounds_.right, around.right), std::max(bounds_.bottom, around.bottom)};
  };
  for (const TiledNode& layer : group.children("layers")) {
    naming_file_in_errors(fmt::format("layer '{}'", excerpt(layer.text("name"))), [&] {
      if (layer.text("type") == "group") widen_bounds(layer);
      if (layer.text("type") == "tilelayer") each_tile(layer, widen);
    });
  }
}

std::vector<u32> CellReader::numbers_of(const TiledNode& layer) {
  std::vector<u32> numbers(size().area());
  each_tile(layer, [&](int column, int row, u32 number) {
    const Point place{static_cast<int>(column - bounds_.left), static_cast<int>(row - bounds_.top)};
    if (size().contains(place)) numbers[size().index_of(place)] = number;
  });
  return numbers;
}

}  // namespace curio
