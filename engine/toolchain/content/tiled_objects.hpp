// Reads the objects of a Tiled map, with their templates, and works out their boxes, points and pictures.
#pragma once

#include "engine/toolchain/content/tiled_tile_sets.hpp"

namespace curio {

class ObjectReader {
 public:
  /// `numbering` is the map's.
  ObjectReader(TiledReading& reading, TileSets& tile_sets, const TileSets::Numbering& numbering)
      : reading_(reading), tile_sets_(tile_sets), numbering_(numbering) {}

  /// Adds a layer's objects to the map, moved by `offset`, and the stamps of its tile objects in the order of drawing.
  void add_layer(const TiledNode& layer, u16 number, TiledPoint offset, bool is_shown);

  /// What an object has from its own entry and from its template's.
  struct Object {
    std::string name;
    TiledPoint position;
    TiledPoint size;
    double rotation = 0;
    double opacity = 1;
    bool is_visible = true;
    ObjectShape shape = ObjectShape::Rectangle;
    std::vector<TiledPoint> points;
    std::optional<TileSets::Use> tile;  ///< Nothing also for a tile object whose tile is in no tile set.
    TiledProperties properties;
  };

 private:
  Object read_object(const TiledNode& node);
  /// Changes what the node sets.
  void apply(const TiledNode& node, const Path& folder, const TileSets::Numbering& numbering, Object& object);
  const Object& read_template(const Path& file);
  void check_shown(const Object& object);

  TiledReading& reading_;
  TileSets& tile_sets_;
  const TileSets::Numbering& numbering_;
  std::map<Path, Object> templates_;
};

}  // namespace curio
