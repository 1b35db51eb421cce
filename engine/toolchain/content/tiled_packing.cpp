#include "engine/toolchain/content/tiled_packing.hpp"

#include <algorithm>
#include <cmath>

#include "engine/hardware/graphics/tile_map.hpp"
#include "engine/toolchain/content/tiled_reading.hpp"

namespace curio {
namespace {

/// Returns the places of the addresses in a record, from its start.
template <class Record>
std::vector<size_t> addresses_in() {
  if constexpr (std::is_same_v<Record, PropertyRecord>) {
    return {offsetof(Record, name), offsetof(Record, text)};
  } else if constexpr (std::is_same_v<Record, PropertyTable>) {
    return {offsetof(Record, address)};
  } else if constexpr (std::is_same_v<Record, LayerRecord>) {
    return {offsetof(Record, properties)};
  } else if constexpr (std::is_same_v<Record, ObjectRecord>) {
    return {offsetof(Record, name), offsetof(Record, type), offsetof(Record, points), offsetof(Record, properties)};
  } else if constexpr (std::is_same_v<Record, MapRoot>) {
    return {offsetof(Record, sheets), offsetof(Record, layers),          offsetof(Record, order),
            offsetof(Record, tiles),  offsetof(Record, tile_properties), offsetof(Record, frames),
            offsetof(Record, stamps), offsetof(Record, objects),         offsetof(Record, properties)};
  } else {
    return {};
  }
}

bool has_data(const TiledMap& map) {
  const auto has_properties = [](const auto& thing) { return !thing.properties.empty(); };
  return map.keeps_data && (!map.objects.empty() || !map.frames.empty() || map.layers.size() > map.tile_layer_count ||
                            has_properties(map) || std::ranges::any_of(map.layers, has_properties) ||
                            std::ranges::any_of(map.tiles, has_properties));
}

class MapPacker {
 public:
  MapPacker(const TiledMap& map, std::span<const Colour> palette) : map_(map), palette_(palette) {}

  PackedMap pack() {
    const bool has_details = map_.needs_scene || has_data(map_);
    packed_.bytes = TileMap::header(map_.size, map_.tile_layer_count, map_.shown, 0, has_details) + map_.cells;
    packed_.links.push_back({TileMap::sheet_at, 0});
    if (has_details) add_details();
    std::ranges::sort(packed_.links, {}, &PackedMap::Link::at);
    return std::move(packed_);
  }

 private:
  void add_details() {
    const size_t root_at = packed_.bytes.size();
    packed_.bytes.resize(root_at + sizeof(MapRoot));
    MapRoot root = map_.root;
    root.sheets = add_table(std::vector<u32>(map_.sheets.size() - 1));
    for (size_t index = 0; index < root.sheets.count; ++index)
      packed_.links.push_back({root.sheets.address + index * sizeof(u32), index + 1});
    root.layers = add_layers();
    root.order = add_table(map_.order);
    root.tiles = add_tiles();
    root.tile_properties = add_tile_properties();
    root.frames = add_table(map_.frames);
    root.stamps = add_table(map_.stamps);
    if (map_.keeps_data) root.objects = add_objects();
    root.properties = add_properties(map_.properties);
    place(root_at, root);
    packed_.objects_at = root.objects.address;
  }

  MapTable<LayerRecord> add_layers() {
    std::vector<LayerRecord> records;
    for (const TiledMap::Layer& layer : map_.layers)
      records.emplace_back(layer.record).properties = add_properties(layer.properties);
    return add_table(records);
  }

  MapTable<TileRecord> add_tiles() {
    std::vector<TileRecord> records;
    for (const TiledMap::Tile& tile : map_.tiles) records.push_back(tile.record);
    const auto is_plain = [](const TileRecord& tile) {
      return tile.picture.sheet == 0 && tile.left == 0 && tile.bottom == 0 && tile.frame_count == 0;
    };
    while (!records.empty() && is_plain(records.back())) records.pop_back();
    return add_table(records);
  }

  MapTable<PropertyTable> add_tile_properties() {
    std::vector<PropertyTable> tables;
    for (const TiledMap::Tile& tile : map_.tiles) tables.push_back(add_properties(tile.properties));
    while (!tables.empty() && tables.back().count == 0) tables.pop_back();
    return add_table(tables);
  }

  MapTable<ObjectRecord> add_objects() {
    std::vector<ObjectRecord> records;
    for (const TiledMap::Object& object : map_.objects) {
      ObjectRecord& record = records.emplace_back(object.record);
      record.name = add_text(object.name);
      record.type = add_text(object.properties.contains("") ? object.properties.at("") : "");
      record.points = add_table(object.points);
      record.properties = add_properties(object.properties);
    }
    return add_table(records);
  }

  /// Things with the same properties share one table.
  PropertyTable add_properties(const TiledProperties& properties) {
    const auto [known, is_new] = property_tables_.try_emplace(properties);
    if (!is_new) return known->second;
    std::vector<PropertyRecord> records;
    for (const auto& [name, text] : properties) {
      PropertyRecord& record = records.emplace_back();
      record.name = add_text(name);
      record.text = add_text(text);
      if (const std::optional<double> number = number_for(text)) {
        constexpr double largest = std::numeric_limits<i32>::max();
        constexpr double largest_float = std::numeric_limits<float>::max();
        record.number = static_cast<i32>(std::llround(std::clamp(*number, -largest - 1, largest)));
        const auto real = static_cast<float>(std::clamp(*number, -largest_float, largest_float));
        record.real = real == 0 ? 0 : std::bit_cast<u32>(real);
      }
    }
    return known->second = add_table(records);
  }

  /// A colour's number is the one that a pixel of that colour would get.
  std::optional<double> number_for(const std::string& text) const {
    const bool may_be_colour = text.starts_with('#') && (text.size() == 7 || text.size() == 9);
    const std::optional<Colour> colour = may_be_colour ? tiled_colour(text) : std::nullopt;
    if (!colour) return number_in_tiled_text(text);
    Artwork pixel;
    pixel.bitmap = {{1, 1}, {*colour}};
    SheetMaker maker({1, 1}, palette_);
    maker.add(pixel, {});
    return static_cast<u8>(maker.bytes().back());
  }

  u32 add_text(const std::string& text) {
    const auto [known, is_new] = texts_.try_emplace(text, static_cast<u32>(packed_.bytes.size()));
    if (is_new) packed_.bytes += text + '\0';
    return known->second;
  }

  template <class Record>
  MapTable<Record> add_table(const std::vector<Record>& records) {
    if (records.empty()) return {};
    if (records.size() > MapTable<Record>::most_records)
      throw Error("a line may have 65,535 points, and anything in a map as many properties");
    const size_t start = (packed_.bytes.size() + 3) / 4 * 4;
    packed_.bytes.resize(start + records.size() * sizeof(Record));
    for (size_t index = 0; index < records.size(); ++index) place(start + index * sizeof(Record), records[index]);
    return {static_cast<u32>(start), static_cast<u32>(records.size())};
  }

  /// Stores a record, and links its addresses except those that are null.
  template <class Record>
  void place(size_t at, const Record& record) {
    store(&packed_.bytes[at], record);
    for (const size_t offset : addresses_in<Record>()) {
      if (load<u32>(&packed_.bytes[at + offset]) != 0) packed_.links.push_back({at + offset, std::nullopt});
    }
  }

  const TiledMap& map_;
  std::span<const Colour> palette_;
  PackedMap packed_;
  std::map<std::string, u32> texts_;
  std::map<TiledProperties, PropertyTable> property_tables_;
};

}  // namespace

std::string PackedMap::linked(u32 start, std::span<const u32> sheets) const {
  std::string result = bytes;
  for (const Link& link : links)
    store(&result[link.at], link.sheet ? sheets[*link.sheet] : start + load<u32>(&bytes[link.at]));
  return result;
}

PackedMap pack_map(const TiledMap& map, std::span<const Colour> palette) { return MapPacker(map, palette).pack(); }

}  // namespace curio
