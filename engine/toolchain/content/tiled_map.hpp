// Converts a map from the editor Tiled into the card's cells and sheet.
#pragma once

#include <functional>
#include <span>
#include <string>
#include <vector>

#include "engine/base/error.hpp"
#include "engine/base/picture.hpp"

namespace curio {

struct TiledMap {
  Size size;
  Size tile_size;
  std::vector<std::string> layers;  ///< The names of the tile layers, from the bottom up.
  u16 shown = 0;                    ///< A bit for each layer, which is set if the layer is visible.
  std::string cells;
  /// The tiles of all its tile sets, one set after another.
  std::string sheet;
  size_t pixels_read = 0;  ///< The number of pixels in the pictures of the tile sets.

  struct Object {
    std::string name;
    std::array<i64, 4> box;  ///< x, y, width and height.
  };
  std::vector<Object> objects;
};

/// `read` gives a file's bytes, and `palette` is as for a SheetMaker. An Error names the file, and the setting to
/// change if the card cannot show the map as Tiled does.
TiledMap read_tiled_map(const Path& file, const std::function<std::string(const Path&)>& read,
                        std::span<const Colour> palette);

}  // namespace curio
