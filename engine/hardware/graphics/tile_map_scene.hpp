// Draws a map with details: animated and large tiles, tile objects, image layers, offsets and parallax.
#pragma once

#include <vector>

#include "engine/hardware/graphics/tile_map.hpp"

namespace curio {

/// One command's drawing of a map. Whatever refers to a record or a sprite that does not exist is left out.
class MapScene {
 public:
  /// Pictures may overlap without end, so drawing stops once the command has done this much work.
  static constexpr u64 most_work = 48'000'000;

  /// `frame` is the machine's count of frames, which drives the animations. Throws if a sheet is damaged.
  MapScene(const TileMap& map, const GuestBytes& memory, Painter& painter, WorkMeter& meter, u32 frame);

  /// Draws the layers that are visible in Tiled, with the map's corner at x, y.
  void draw(i64 x, i64 y);
  /// Draws a layer of any kind, visible or not. Of a group, it draws the layers that `draw` would.
  void draw_layer(i64 x, i64 y, u32 number);
  /// Draws a tile with the top left corner of its picture at x, y.
  void draw_tile(i64 x, i64 y, u32 tile, u32 flips);

 private:
  /// Charges for one turn of a loop. Returns false once there has been too much work.
  bool take_turn();
  /// Draws the visible layers in a part of the map's order.
  void draw_members(i64 x, i64 y, u32 first, u32 count);
  /// Draws what the layer itself has, which for a group is nothing.
  void draw_contents(i64 x, i64 y, u32 number, const LayerRecord& layer);
  void draw_cells(i64 x, i64 y, u32 layer);
  void draw_image(i64 x, i64 y, const LayerRecord& layer);
  void draw_stamp(i64 x, i64 y, const StampRecord& stamp);

  /// Returns a tile's record, with the picture that its animation shows now.
  TileRecord tile_now(u32 tile) const;
  /// Returns null if there is no such sprite.
  const Sheet* sheet_with(SpriteRecord picture) const;
  void draw_in_box(const Box& box, SpriteRecord picture, u32 flips);

  const TileMap& map_;
  const MapDetails& details_;
  const MapRoot& root_;
  Painter& painter_;
  WorkMeter& meter_;
  u64 milliseconds_;
  std::vector<Sheet> sheets_;  ///< The first is the map's own.
};

}  // namespace curio
