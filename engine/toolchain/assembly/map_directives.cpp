#include "engine/toolchain/assembly/map_directives.hpp"

#include <cctype>

#include "engine/toolchain/content/tiled_packing.hpp"

namespace curio {
namespace {

/// Turns a name from Tiled into a local name: "Tile Layer 1" gives ".Tile_Layer_1".
std::string local_name(std::string_view name) {
  std::string local(name.substr(0, 100));
  for (char& letter : local) letter = std::isalnum(static_cast<u8>(letter)) != 0 ? letter : '_';
  return '.' + local;
}

/// Of two names that are alike, the one that is defined first holds.
void define_map_names(Statement& statement, const TiledMap& map, u32 sheet, u32 objects) {
  const auto define = [&](const std::string& local, i64 value) {
    statement.symbols.define_implied(local, value, statement.place());
  };
  const auto define_layers = [&](size_t first, size_t end) {
    for (size_t number = first; number < end; ++number)
      define(local_name(map.layers[number].name), static_cast<i64>(number));
  };
  define(".width", i64{map.size.width} * map.tile_size.width);
  define(".height", i64{map.size.height} * map.tile_size.height);
  define(".sheet", sheet);
  define_layers(0, map.tile_layer_count);
  if (map.keeps_data) define(".object_count", std::ssize(map.objects));
  for (size_t index = 0; index < map.objects.size(); ++index) {
    const TiledMap::Object& object = map.objects[index];
    if (object.name.empty()) continue;
    const std::string name = local_name(object.name);
    define(name + ".x", object.record.x);
    define(name + ".y", object.record.y);
    define(name + ".width", object.record.width);
    define(name + ".height", object.record.height);
    if (map.keeps_data) define(name, static_cast<i64>(objects + index * sizeof(ObjectRecord)));
  }
  if (map.keeps_data) define_layers(map.tile_layer_count, map.layers.size());
}

void add_map(Statement& statement, ContentFiles& files) {
  const Tokens file = statement.peek();
  const std::string name = statement.quoted("a file name");
  const Place place = place_of(file);
  const std::vector<Colour> palette = files.palette.value_or(std::vector<Colour>());
  const TiledOptions options{[&](const Path& part) { return files.read(part, place); }, palette,
                             edition_at(statement) >= 2};
  const TiledMap map = with_errors_at(place, [&] { return read_tiled_map(name, options); });
  const PackedMap packed = with_errors_at(place, name, [&] { return pack_map(map, palette); });
  files.count_bytes(map.pixel_count + packed.bytes.size(), place);
  for (const std::string& warning : map.warnings) statement.symbols.warn(SourceError(place, "{}", warning));

  const u32 start = statement.output.advance(packed.bytes.size());
  std::vector<u32> sheets;
  for (const std::string& sheet : map.sheets) {
    if (!files.sheets.contains(sheet)) files.sheets[sheet] = emit_bytes(statement, sheet);
    sheets.push_back(files.sheets.at(sheet));
  }
  put_bytes(statement, start, packed.linked(start, sheets));
  define_map_names(statement, map, sheets[0], start + packed.objects_at);
}

}  // namespace

std::vector<ContentDirective> map_directives(ContentFiles& files) {
  return {{".map", [&files](Statement& statement) { add_map(statement, files); }}};
}

}  // namespace curio
