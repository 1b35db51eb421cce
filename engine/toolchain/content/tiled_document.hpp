#pragma once

#include <nlohmann/json_fwd.hpp>

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "engine/base/numbers.hpp"

namespace curio {

/// A part of one of Tiled's files: a map, a layer, a tile set or the like. Whatever reads it throws an Error if a value
/// is of the wrong kind.
class TiledNode {
 public:
  /// Reads XML or JSON, and gives both the shape that the JSON has.
  static TiledNode parse(std::string_view bytes);

  bool has(const char* name) const;
  std::string text(const char* name, std::string_view usual = "") const;
  double number(const char* name, double usual = 0) const;
  /// A whole number within bounds.
  int integer(const char* name, int least, int most) const;
  /// Empty if it is missing.
  TiledNode child(const char* name) const;
  std::vector<TiledNode> children(const char* name) const;

  /// A tile layer's `count` numbers, in any of Tiled's encodings.
  std::vector<u32> cells(size_t count) const;

 private:
  explicit TiledNode(std::shared_ptr<const nlohmann::json> value) : value_(std::move(value)) {}

  std::shared_ptr<const nlohmann::json> value_;  ///< It keeps the whole file alive.
};

}  // namespace curio
