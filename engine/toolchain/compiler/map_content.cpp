#include "engine/toolchain/compiler/map_content.hpp"

#include "engine/hardware/graphics/tile_map.hpp"
#include "engine/toolchain/content/tiled_map.hpp"

namespace curio::c {

std::string map_body(const Note& note, ContentWriter& writer) {
  const TiledMap tiled = read_tiled_map(
      note.texts[0], [&](const Path& part) { return writer.read(note, part); }, writer.palette);
  writer.count_bytes(tiled.pixels_read + tiled.cells.size(), note.texts[0]);
  const auto [shared, is_new] = writer.tile_sheets.try_emplace(tiled.sheet, fmt::format("content.{}.sheet", note.name));
  if (is_new) writer.define(shared->second, writer.as_bytes(tiled.sheet));
  std::string names;
  int count = 10;
  const auto name_of = [&](const std::string& name) {
    names += fmt::format("{}: {}", ++count, writer.as_bytes(name + '\0'));
    return fmt::format(".word {}f", count);
  };
  std::string text = fmt::format(".word {}, {}, \"{}\", {}, 1f, {}, 2f, 3f\n1:\n",
                                 tiled.size.width * tiled.tile_size.width, tiled.size.height * tiled.tile_size.height,
                                 shared->second, tiled.layers.size(), tiled.objects.size());
  for (const std::string& layer : tiled.layers) text += name_of(layer) + '\n';
  text += "2:\n";
  for (const auto& [name, box] : tiled.objects)
    text += fmt::format("{}, {}, {}, {}, {}\n", name_of(name), box[0], box[1], box[2], box[3]);
  const std::string header = TileMap::header(tiled.size, tiled.layers.size(), tiled.shown, 0);
  text += "3: " + writer.as_bytes(header.substr(0, header.size() - 4));
  return fmt::format("{}.word \"{}\"\n{}{}", text, shared->second, writer.as_bytes(tiled.cells), names);
}

}  // namespace curio::c
