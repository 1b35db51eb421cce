#pragma once

#include <functional>
#include <span>
#include <string>
#include <vector>

#include "engine/base/error.hpp"
#include "engine/base/picture.hpp"

namespace curio {

/// A map from the editor Tiled, in the card's terms.
struct TiledMap {
  Size size;
  Size tile_size;
  std::vector<std::string> layers;  ///< Their names, from the bottom up.
  u16 shown = 0;                    ///< A bit for each.
  std::string cells;
  /// The tiles of all its tile sets, one set after another.
  std::string sheet;
  size_t pixels_read = 0;  ///< In the pictures of those sets.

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
