// What the readers of a Tiled map's parts share: the map so far, its files, its limits and its warnings.
#pragma once

#include "engine/base/text.hpp"
#include "engine/toolchain/content/artwork.hpp"
#include "engine/toolchain/content/tiled_document.hpp"
#include "engine/toolchain/content/tiled_map.hpp"

namespace curio {

/// Keeps a number from a file so small that two fit in an i32, and no product of a few is infinite.
double bounded(double number);
/// Bounds a position or a size, and rounds it to whole pixels.
i32 whole_pixels(double pixels);
/// Rounds as Tiled does when it draws, where a half goes to the right and down.
TiledPoint nearest_pixel(TiledPoint point);
/// Reads a colour as Tiled writes it: RRGGBB or AARRGGBB, perhaps after a '#'. The result is opaque.
std::optional<Colour> tiled_colour(std::string_view hex);

class TiledReading {
 public:
  /// The most that the properties, and whatever templates repeat, may come to.
  static constexpr size_t most_data = 16 * mebibyte;

  TiledReading(const Path& file, const TiledOptions& chosen);

  /// Runs `work`, and puts what it is about before any Error or warning from it: "layer 'ground'".
  void within(std::string_view kind, std::string_view name, const auto& work) {
    const std::string subject = fmt::format("{} '{}'", kind, excerpt(name));
    const size_t length = context_.size();
    context_ += subject + ": ";
    naming_file_in_errors(subject, work);
    context_.resize(length);
  }
  void warn(std::string_view message);

  TiledNode read_document(const Path& file) const;
  /// Returns the picture of a tile set, a tile or an image layer. Its name is relative to `folder`.
  const Artwork& image_of(const TiledNode& node, const Path& folder);
  /// Returns the class and the custom properties of a node, which is in a file in `folder`. `class_key` is where older
  /// files have the class.
  TiledProperties properties_of(const TiledNode& node, const Path& folder, const char* class_key = "class");
  /// Adds the properties of `base` that `properties` lacks.
  void inherit(TiledProperties& properties, const TiledProperties& base);
  /// Counts bytes against `most_data`.
  void count_data(size_t bytes);

  const TiledOptions& options;
  const Path map_folder;
  TiledMap map;

 private:
  void count_property(const std::string& name, const std::string& value);

  std::string context_;
  size_t data_size_ = 0;
  std::map<std::pair<Path, std::string>, Artwork> images_;  ///< By file and transparent colour.
};

}  // namespace curio
