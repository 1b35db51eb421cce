#include "engine/toolchain/assembly/map_directives.hpp"

#include <cctype>

#include "engine/hardware/graphics/tile_map.hpp"
#include "engine/toolchain/content/tiled_map.hpp"

namespace curio {
namespace {

/// Turns a name from Tiled into a local name: "Tile Layer 1" gives ".Tile_Layer_1".
std::string local_name(std::string_view name) {
  std::string local(name.substr(0, 100));
  for (char& letter : local) letter = std::isalnum(static_cast<u8>(letter)) != 0 ? letter : '_';
  return '.' + local;
}

void add_map(Statement& statement, ContentFiles& files) {
  const Tokens file = statement.peek();
  const std::string name = statement.quoted("a file name");
  const Place place = place_of(file);
  const auto read_part = [&](const Path& part) { return files.read(part, place); };
  const TiledMap map = with_errors_at(
      place, [&] { return read_tiled_map(name, read_part, files.palette.value_or(std::vector<Colour>())); });
  files.count_bytes(map.pixels_read + map.cells.size(), place);
  const u32 header = statement.output.advance(TileMap::header_size);
  emit_bytes(statement, map.cells);
  if (!files.sheets.contains(map.sheet)) files.sheets[map.sheet] = emit_bytes(statement, map.sheet);
  const u32 sheet = files.sheets.at(map.sheet);
  put_bytes(statement, header, TileMap::header(map.size, map.layers.size(), map.shown, sheet));

  const auto define = [&](const std::string& local, i64 value) {
    statement.symbols.define_implied(local, value, statement.place());
  };
  define(".width", i64{map.size.width} * map.tile_size.width);
  define(".height", i64{map.size.height} * map.tile_size.height);
  define(".sheet", sheet);
  for (i64 index = 0; const std::string& layer : map.layers) define(local_name(layer), index++);
  for (const auto& [object, box] : map.objects) {
    if (object.empty()) continue;
    for (size_t index = 0; const char* part : {".x", ".y", ".width", ".height"})
      define(local_name(object) + part, box[index++]);
  }
}

}  // namespace

std::vector<ContentDirective> map_directives(ContentFiles& files) {
  return {{".map", [&files](Statement& statement) { add_map(statement, files); }}};
}

}  // namespace curio
