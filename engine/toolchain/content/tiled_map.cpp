#include "engine/toolchain/content/tiled_map.hpp"

#include <algorithm>
#include <cmath>

#include "engine/hardware/graphics/tile_map.hpp"
#include "engine/toolchain/content/tiled_cells.hpp"
#include "engine/toolchain/content/tiled_objects.hpp"

namespace curio {
namespace {

/// What a layer has from its groups, and passes on if it is one.
struct LayerSettings {
  bool is_shown = true;
  TiledPoint offset{};
  TiledPoint parallax{1, 1};
  int depth = 0;
};

/// Adds a layer's own settings to those of its group.
LayerSettings settings_of(const TiledNode& layer, LayerSettings settings) {
  ++settings.depth;
  settings.offset.x += bounded(layer.number("offsetx"));
  settings.offset.y += bounded(layer.number("offsety"));
  settings.is_shown = settings.is_shown && layer.number("visible", 1) != 0;
  // A hidden layer has no parallax, so that `draw_layer` puts it where the program says.
  if (!settings.is_shown) return {false, settings.offset, {1, 1}, settings.depth};
  const auto factor = [&](double outer, const char* name) {
    return std::clamp(outer * bounded(layer.number(name, 1)), -1e3, 1e3);
  };
  settings.parallax = {factor(settings.parallax.x, "parallaxx"), factor(settings.parallax.y, "parallaxy")};
  settings.is_shown = layer.number("opacity", 1) > 0;
  return settings;
}

PointRecord offset_record(TiledPoint offset) {
  const TiledPoint whole = nearest_pixel(offset);
  return {whole_pixels(whole.x), whole_pixels(whole.y)};
}

size_t count_tile_layers(const TiledNode& group) {
  size_t count = 0;
  for (const TiledNode& layer : group.children("layers")) {
    if (layer.text("type") == "tilelayer") ++count;
    if (layer.text("type") == "group") count += count_tile_layers(layer);
  }
  return count;
}

/// Reads the layers of a map whose tile size is known.
class LayerReader {
 public:
  LayerReader(TiledReading& reading, const TiledNode& root) : reading_(reading), root_(root), cells_(root) {}

  void read() {
    map_.size = cells_.size();
    for (const TiledNode& entry : root_.children("tilesets"))
      tile_sets_.add(entry, reading_.map_folder, numbering_, /*may_share=*/false);
    map_.tile_layer_count = count_tile_layers(root_);
    if (map_.tile_layer_count > TileMap::most_layers)
      throw Error("a map may have {} tile layers; use Layer > Merge Layer Down", TileMap::most_layers);
    if (map_.tile_layer_count == 0) map_.needs_scene = true;
    map_.layers.resize(map_.tile_layer_count);

    set_parallax_origin();
    add_layers(root_, {});
    tile_sets_.finish();
    measure_overhang();
  }

 private:
  /// Returns where the map's top left corner is in Tiled.
  TiledPoint corner() const {
    return {static_cast<double>(cells_.bounds().left * map_.tile_size.width),
            static_cast<double>(cells_.bounds().top * map_.tile_size.height)};
  }

  void set_parallax_origin() {
    const TiledPoint origin{root_.number("parallaxoriginx"), root_.number("parallaxoriginy")};
    if (origin.x == 0 && origin.y == 0) return;
    map_.root.flags |= MapRoot::HasParallaxOrigin;
    map_.root.parallax_origin = {whole_pixels(origin.x - corner().x), whole_pixels(origin.y - corner().y)};
  }

  void add_layers(const TiledNode& group, const LayerSettings& settings) {
    if (settings.depth == 16) throw Error("its groups are nested too deeply");
    for (const TiledNode& layer : group.children("layers"))
      reading_.within("layer", layer.text("name"), [&] { add_layer(layer, settings_of(layer, settings)); });
  }

  void warn_of_looks(const TiledNode& layer) {
    const std::string tint = lower_case(layer.text("tintcolor", "#ffffff"));
    if (layer.number("opacity", 1) < 1) reading_.warn("the card has no Opacity, so the layer is drawn opaque");
    if (tint != "#ffffff" && tint != "#ffffffff")
      reading_.warn("the card has no Tint Color, so the layer is drawn without it");
    if (layer.text("mode", "normal") != "normal")
      reading_.warn("the card has no Blend Mode, so the layer is drawn as with Normal");
  }

  u16 new_number(bool is_tile_layer) {
    if (is_tile_layer) return tile_layers_read_++;
    if (map_.layers.size() == most_layers_of_any_kind) throw Error("a map may have 32,768 layers of all kinds");
    map_.layers.emplace_back();
    return static_cast<u16>(map_.layers.size() - 1);
  }

  void add_layer(const TiledNode& layer, const LayerSettings& settings) {
    const std::string type = layer.text("type");
    const u16 number = new_number(type == "tilelayer");
    const auto lag = [](double factor) { return whole_pixels((1 - factor) * LayerRecord::whole_lag); };
    LayerRecord record;
    record.flags = settings.is_shown ? LayerRecord::Shown : 0;
    record.lag = {lag(settings.parallax.x), lag(settings.parallax.y)};
    const TiledPoint from_corner{settings.offset.x - corner().x, settings.offset.y - corner().y};

    if (type != "group") map_.order.push_back(number);
    if (type == "group") {
      record.first_member = static_cast<u16>(map_.order.size());
      add_layers(layer, settings);
      record.member_count = static_cast<u16>(map_.order.size() - record.first_member);
    } else if (type == "tilelayer") {
      record.offset = offset_record(settings.offset);
      if (record.offset.x != 0 || record.offset.y != 0 || record.lag.x != 0 || record.lag.y != 0)
        map_.needs_scene = true;
      if (settings.is_shown) map_.shown |= static_cast<u16>(1U << number);
      add_cells(layer);
    } else if (type == "objectgroup") {
      record.first_stamp = static_cast<u16>(map_.stamps.size());
      objects_.add_layer(layer, number, from_corner, settings.is_shown);
      record.stamp_count = static_cast<u16>(map_.stamps.size() - record.first_stamp);
    } else if (type == "imagelayer" && settings.is_shown && layer.has("image")) {
      add_image(layer, from_corner, record);
    }
    const bool is_drawn = type != "objectgroup" || record.stamp_count != 0;
    if (settings.is_shown && is_drawn) warn_of_looks(layer);
    map_.layers[number] = {layer.text("name"), record, reading_.properties_of(layer, reading_.map_folder)};
  }

  void add_image(const TiledNode& layer, TiledPoint offset, LayerRecord& record) {
    if (layer.text("image").empty()) return;
    record.image = tile_sets_.add_image(reading_.image_of(layer, reading_.map_folder));
    // Older files have a position in place of the offset.
    if (!layer.has("offsetx")) offset = {offset.x + layer.number("x"), offset.y + layer.number("y")};
    record.offset = offset_record(offset);
    if (layer.number("repeatx") != 0) record.flags |= LayerRecord::RepeatsAcross;
    if (layer.number("repeaty") != 0) record.flags |= LayerRecord::RepeatsDown;
    map_.needs_scene = true;
  }

  void add_cells(const TiledNode& layer) {
    for (int index = 0; const u32 number : cells_.numbers_of(layer)) {
      append_number(map_.cells, TileSets::is_no_tile(number) ? 0 : cell_of(number, index), 2);
      ++index;
    }
  }

  u16 cell_of(u32 number, int index) {
    const std::optional<TileSets::Use> use = tile_sets_.find(numbering_, number);
    if (!use) {
      throw Error("the tile at {}, {} is in no tile set, or outside its set's Image; erase it",
                  cells_.bounds().left + index % map_.size.width, cells_.bounds().top + index / map_.size.width);
    }
    const TileRecord& tile = map_.tiles[use->tile].record;
    if ((use->flips & FlipDiagonal) != 0 && tile.width != tile.height) has_turned_oblong_ = true;
    if (tile.frame_count != 0 || has_turned_oblong_) map_.needs_scene = true;
    return TileMap::cell_of(static_cast<i32>(use->tile), use->flips);
  }

  // A program may put any tile into any cell.
  void measure_overhang() {
    const Size cell = map_.tile_size;
    for (const TiledMap::Tile& entry : map_.tiles) {
      const TileRecord& tile = entry.record;
      const int longer = std::max(tile.width, tile.height);
      const Size size = has_turned_oblong_ ? Size{longer, longer} : Size{tile.width, tile.height};
      const std::array<int, 4> reach{-tile.left, size.height - tile.bottom - cell.height,
                                     tile.left + size.width - cell.width, tile.bottom};
      for (size_t side = 0; side < reach.size(); ++side)
        map_.root.overhang[side] = static_cast<u16>(std::max<int>(map_.root.overhang[side], reach[side]));
      if (tile.picture.sheet != 0 || tile.left != 0 || tile.bottom != 0) map_.needs_scene = true;
    }
  }

  static constexpr size_t most_layers_of_any_kind = 0x8000;

  TiledReading& reading_;
  TiledMap& map_ = reading_.map;
  const TiledNode& root_;
  CellReader cells_;
  TileSets tile_sets_{reading_};
  TileSets::Numbering numbering_;
  ObjectReader objects_{reading_, tile_sets_, numbering_};
  u16 tile_layers_read_ = 0;
  bool has_turned_oblong_ = false;
};

}  // namespace

TiledMap read_tiled_map(const Path& file, const TiledOptions& options) {
  TiledReading reading(file, options);
  TiledMap& map = reading.map;
  const TiledNode root = reading.read_document(file);
  naming_file_in_errors(file, [&] {
    if (!root.has("orientation")) throw Error("this is not a map");
    if (root.text("orientation") != "orthogonal") throw Error("in Map > Map Properties, set Orientation to Orthogonal");
    map.tile_size = {root.integer("tilewidth", 1, largest_png_side), root.integer("tileheight", 1, largest_png_side)};
    if (root.text("renderorder").starts_with("left")) map.root.flags |= MapRoot::DrawsLeftwards;
    if (root.text("renderorder").ends_with("up")) map.root.flags |= MapRoot::DrawsUpwards;
    map.properties = reading.properties_of(root, reading.map_folder);
    LayerReader(reading, root).read();
  });
  return std::move(map);
}

}  // namespace curio
