#include "engine/toolchain/content/tiled_reading.hpp"

#include <algorithm>
#include <cmath>

namespace curio {

double bounded(double number) { return std::clamp(number, -1e9, 1e9); }

i32 whole_pixels(double pixels) { return static_cast<i32>(std::llround(bounded(pixels))); }

TiledPoint nearest_pixel(TiledPoint point) { return {std::floor(point.x + 0.5), std::floor(point.y + 0.5)}; }

std::optional<Colour> tiled_colour(std::string_view hex) {
  const std::optional<u64> code = parse_digits(hex.substr(hex.starts_with('#') ? 1 : 0), 16);
  return code ? std::optional(colour_of(static_cast<u32>(*code))) : std::nullopt;
}

TiledReading::TiledReading(const Path& file, const TiledOptions& chosen)
    : options(chosen), map_folder(file.parent_path()), context_(file.string() + ": ") {
  map.keeps_data = chosen.keeps_data;
}

void TiledReading::warn(std::string_view message) {
  constexpr size_t most_warnings = 20;
  if (map.warnings.size() == most_warnings) return;
  std::string warning = context_ + std::string(message);
  if (std::ranges::count(map.warnings, warning) == 0) map.warnings.push_back(std::move(warning));
}

TiledNode TiledReading::read_document(const Path& file) const {
  const std::string bytes = options.read(file);
  return naming_file_in_errors(file, [&] { return TiledNode::parse(bytes); });
}

const Artwork& TiledReading::image_of(const TiledNode& node, const Path& folder) {
  if (node.text("image").empty()) throw Error("its Image must be a PNG file of its own");
  const std::pair key(folder / node.text("image"), node.text("transparentcolor"));
  if (const auto known = images_.find(key); known != images_.end()) return known->second;

  const std::string png = options.read(key.first);
  Artwork artwork = naming_file_in_errors(key.first, [&] { return Artwork(png); });
  map.pixel_count += artwork.bitmap.pixels.size();
  if (map.pixel_count > Size{largest_png_side, largest_png_side}.area())
    throw Error("a map's pictures may have {0}x{0} pixels in all; use a smaller Image", largest_png_side);
  if (!key.second.empty()) {
    const std::optional<Colour> clear = tiled_colour(key.second);
    if (!clear) throw Error("its Transparent Color is not a colour");
    std::ranges::replace(artwork.bitmap.pixels, *clear, Colour{0, 0, 0, 0});
  }
  return images_.emplace(key, std::move(artwork)).first->second;
}

TiledProperties TiledReading::properties_of(const TiledNode& node, const Path& folder, const char* class_key) {
  TiledProperties properties;
  if (!options.keeps_data) return properties;
  node.each_property([&](const std::string& name, std::string value, bool is_file) {
    // A guest's texts end at a zero.
    if (name.empty() || name.find('\0') != std::string::npos) return;
    if (is_file && !value.empty() && folder != map_folder) {
      const Path from_map = (folder / value).lexically_normal().lexically_proximate(map_folder.lexically_normal());
      value = from_map.generic_string();
    }
    count_property(name, value);
    properties[name] = std::move(value);
  });
  std::string type = node.text("class");
  if (type.empty()) type = node.text(class_key);
  if (!type.empty()) properties[""] = std::move(type);
  return properties;
}

void TiledReading::inherit(TiledProperties& properties, const TiledProperties& base) {
  for (const auto& [name, value] : base) {
    count_property(name, value);
    properties.try_emplace(name, value);
  }
}

void TiledReading::count_property(const std::string& name, const std::string& value) {
  count_data(sizeof(PropertyRecord) + name.size() + value.size());
}

void TiledReading::count_data(size_t bytes) {
  data_size_ += bytes;
  if (data_size_ > most_data)
    throw Error("a map's properties, with all that its objects inherit, may come to {} MiB", most_data / mebibyte);
}

}  // namespace curio
