// Reads a map from the editor Tiled, with its tile sets, templates and pictures.
#pragma once

#include <functional>
#include <map>
#include <span>
#include <string>
#include <vector>

#include "engine/base/error.hpp"
#include "engine/base/picture.hpp"
#include "engine/hardware/graphics/tile_map_records.hpp"

namespace curio {

/// The texts of custom properties, by name. The class has the empty name.
using TiledProperties = std::map<std::string, std::string>;

/// A map as the card will have it. In the records, no address has been filled in.
struct TiledMap {
  struct Tile {
    TileRecord record;
    TiledProperties properties{};
  };
  struct Layer {
    std::string name;
    LayerRecord record{};
    TiledProperties properties{};
  };
  struct Object {
    std::string name;
    ObjectRecord record{};
    std::vector<PointRecord> points{};
    TiledProperties properties{};
  };

  Size size;
  Size tile_size;
  size_t tile_layer_count = 0;
  u16 shown = 0;  ///< A bit for each tile layer, which is set if the layer is visible.
  std::string cells;
  /// The first has a sprite of `tile_size` for each tile, one tile set after another.
  std::vector<std::string> sheets;

  MapRoot root;
  std::vector<Layer> layers;  ///< By number: the tile layers from the bottom up, and then all others.
  std::vector<u16> order;
  std::vector<Tile> tiles;
  std::vector<FrameRecord> frames;
  std::vector<StampRecord> stamps;
  std::vector<Object> objects;
  TiledProperties properties;

  /// Whether the program can ask for properties and the like, as from edition 2. If not, none have been read.
  bool keeps_data = false;
  /// Whether the cells and the first sheet alone would be drawn wrongly.
  bool needs_scene = false;
  std::vector<std::string> warnings;  ///< Each starts with the map's file.
  size_t pixel_count = 0;             ///< The number of pixels in its pictures or in its sheets, whichever have more.
};

struct TiledOptions {
  std::function<std::string(const Path&)> read;  ///< Gives a file's bytes.
  std::span<const Colour> palette{};             ///< As for a SheetMaker.
  bool keeps_data = false;
};

/// An Error names the file, and the setting to change if the card cannot hold the map.
TiledMap read_tiled_map(const Path& file, const TiledOptions& options);

}  // namespace curio
