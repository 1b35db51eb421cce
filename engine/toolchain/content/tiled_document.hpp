// Reads the XML and JSON files of the map editor Tiled through one interface.
#pragma once

#include <nlohmann/json_fwd.hpp>

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "engine/base/numbers.hpp"

namespace curio {

/// A place in pixels, which in Tiled need not be whole.
struct TiledPoint {
  double x = 0;
  double y = 0;
};

/// Returns the number that a text spells, where "true" is 1 and "false" is 0.
std::optional<double> number_in_tiled_text(std::string_view text);

/// A part of one of Tiled's files, such as a map, a layer or a tile set. Its functions throw an Error if a
/// value is of the wrong kind.
class TiledNode {
 public:
  /// Reads XML or JSON, and gives both the shape that the JSON has.
  static TiledNode parse(std::string_view bytes);

  bool has(const char* name) const;
  std::string text(const char* name, std::string_view fallback = "") const;
  double number(const char* name, double fallback = 0) const;
  /// Returns a whole number, which must lie within bounds.
  int integer(const char* name, int least, int most) const;
  /// Returns the child with a name, or an empty node if it is missing.
  TiledNode child(const char* name) const;
  std::vector<TiledNode> children(const char* name) const;

  /// Returns the points of a polygon or a polyline.
  std::vector<TiledPoint> points(const char* name) const;

  /// Whether a tile layer has cells of its own, rather than chunks or nothing.
  bool has_cells() const;
  /// Returns the `count` tile numbers of a tile layer or a chunk, which may be in any of Tiled's encodings.
  std::vector<u32> cells(size_t count, std::string_view compression) const;

  using PropertyVisitor = std::function<void(const std::string& name, std::string value, bool is_file)>;
  /// Visits each custom property. A member of a class is named as in "stats.speed", and an item of a list as in
  /// "drops.0". The list itself has its length as its value.
  void each_property(const PropertyVisitor& visit) const;

 private:
  explicit TiledNode(std::shared_ptr<const nlohmann::json> value) : value_(std::move(value)) {}

  std::shared_ptr<const nlohmann::json> value_;  ///< It keeps the whole file alive.
};

}  // namespace curio
