// Tile maps as they lie in a guest's memory: reading and changing their tiles, and drawing those without details.
#pragma once

#include "engine/hardware/graphics/sheet.hpp"
#include "engine/hardware/graphics/tile_map_details.hpp"

namespace curio {

/// Layers of tiles in a guest's memory: a header, each layer row by row with two bytes for a cell, and perhaps details.
/// Its tiles are the sprites of a sheet. Places are in pixels from its top left corner.
class TileMap {
 public:
  static constexpr u32 most_layers = 16;
  static constexpr u32 most_tiles = 0xFFF;
  static constexpr int largest_side = 1024;
  static constexpr u32 header_size = 12;
  static constexpr u32 sheet_at = 8;
  static constexpr i32 no_tile = -1;

  /// `shown` has a bit for each layer that `draw` draws.
  static std::string header(Size size, size_t layers, u16 shown, u32 sheet, bool has_details = false);
  static constexpr u16 cell_of(i32 tile, u32 flips) {
    return static_cast<u16>(static_cast<u32>(tile + 1) | flips << flips_at);
  }
  static i32 tile_in(u32 cell) { return (cell & taken) != 0 ? no_tile : static_cast<i32>(cell & most_tiles) - 1; }
  static u32 flips_in(u32 cell) { return cell >> flips_at; }

  /// Throws if there is no map at the address.
  TileMap(const GuestBytes& memory, u32 address);

  // These two ignore the details. A MapScene draws a map that has them.
  void draw(Painter& painter, i64 x, i64 y) const;
  void draw_layer(Painter& painter, i64 x, i64 y, u32 layer) const;

  // Each `layer` must be below `layers`.
  bool is_shown(u32 layer) const { return (shown_ >> layer & 1) != 0; }
  /// Returns the columns and rows of the cells that a box touches, without regard to any layer's offset.
  Box cells_under(const Box& box) const;
  /// The cell must be within the map.
  u32 cell_at(u32 layer, i64 column, i64 row) const {
    const u64 address = address_of(layer, column, row);
    memory_.note_read(address, 2);
    return memory_.number(address, 2);
  }
  /// Reads up to `most` cells of a row as `cell_at` would, but stops before one that is not blank. Returns their
  /// number. `direction` is 1 or -1.
  i64 pass_blank_cells(u32 layer, i64 column, i64 row, i64 direction, i64 most) const;
  i32 tile_at(u32 layer, i64 x, i64 y) const;
  /// Does nothing for a place outside the map.
  void set_tile(u32 layer, i64 x, i64 y, i32 tile) const;
  /// Returns the number of tiles that a box touches. With a `property`, only tiles count for which that is a number
  /// other than 0. With `takes`, those tiles count as gone until `restore`.
  i32 count_tiles(u32 layer, const Box& box, std::optional<std::string_view> property, bool takes) const;
  void restore() const;

  Sheet sheet;
  Size size;
  u32 layers = 0;  ///< The number of tile layers.
  bool has_details = false;
  MapDetails details;

 private:
  static constexpr u32 taken = 0x1000;
  static constexpr u32 flips_at = 13;

  u64 address_of(u32 layer, i64 column, i64 row) const {
    return address_ + header_size + 2 * (layer * size.area() + static_cast<u64>(row * size.width + column));
  }
  /// Takes a layer's offset away from a box.
  Box in_layer(u32 layer, const Box& box) const;
  /// Calls `visit(column, row, address, cell)` for each cell that a box touches.
  void each_cell(u32 layer, const Box& box, const auto& visit) const;

  GuestBytes memory_;
  u32 address_;
  u32 shown_ = 0;
};

}  // namespace curio
