// Reads the cells of a Tiled map's tile layers, which an infinite map keeps in chunks.
#pragma once

#include "engine/hardware/graphics/painter.hpp"
#include "engine/toolchain/content/tiled_document.hpp"

namespace curio {

class CellReader {
 public:
  /// Throws if the map is too large.
  explicit CellReader(const TiledNode& map);

  /// The columns and rows that the map covers, as Tiled numbers them. For an infinite map, those are the blocks of
  /// 16x16 cells around all its tiles.
  const Box& bounds() const { return bounds_; }
  Size size() const {
    return {static_cast<int>(bounds_.right - bounds_.left), static_cast<int>(bounds_.bottom - bounds_.top)};
  }
  /// Returns a layer's tile numbers within the bounds, row by row.
  std::vector<u32> numbers_of(const TiledNode& layer);

 private:
  /// Calls `visit(column, row, number)` for each cell of a layer that is not empty.
  void each_tile(const TiledNode& layer, const auto& visit);
  void widen_bounds(const TiledNode& group);

  bool is_infinite_;
  Box bounds_;
  size_t cells_read_ = 0;
};

}  // namespace curio
