// Lays out a map from Tiled as the bytes that the card reads, for the assembler or the linker to place.
#pragma once

#include <optional>

#include "engine/toolchain/content/tiled_map.hpp"

namespace curio {

struct PackedMap {
  /// Four of the bytes that must become an address.
  struct Link {
    size_t at;
    /// The index of the map's sheet whose address they get. Otherwise they hold a distance from the start of `bytes`.
    std::optional<size_t> sheet;
  };

  /// Returns the bytes as they are at an address, given the addresses of the map's sheets.
  std::string linked(u32 start, std::span<const u32> sheets) const;

  std::string bytes;        ///< Objects and points lie at multiples of four.
  std::vector<Link> links;  ///< In the order of their places.
  u32 objects_at = 0;       ///< Where the objects' records start, if the map keeps its data.
};

/// The result has details only if the map needs them. `palette` is as for a SheetMaker, and serves the colours among
/// the properties. Throws if a table is too long.
PackedMap pack_map(const TiledMap& map, std::span<const Colour> palette);

}  // namespace curio
