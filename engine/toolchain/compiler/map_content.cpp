#include "engine/toolchain/compiler/map_content.hpp"

#include "engine/toolchain/compiler/elf_file.hpp"
#include "engine/toolchain/content/tiled_packing.hpp"

namespace curio::c {
namespace {

/// Returns the symbol of each of a map's sheets. Maps share those that are alike.
std::vector<std::string> define_sheets(const TiledMap& map, const Note& note, ContentWriter& writer) {
  std::vector<std::string> symbols;
  for (const std::string& sheet : map.sheets) {
    const std::string suffix = symbols.empty() ? "" : std::to_string(symbols.size());
    const auto [shared, is_new] =
        writer.tile_sheets.try_emplace(sheet, fmt::format("content.{}.sheet{}", note.name, suffix));
    if (is_new) writer.define(shared->second, writer.as_bytes(sheet));
    symbols.push_back(shared->second);
  }
  return symbols;
}

/// Returns the lines for what the card reads, which start at the label 3.
std::string lines_of_packed(const PackedMap& packed, std::span<const std::string> sheets, ContentWriter& writer) {
  // The assembler opens the file for each `.incbin`, so the few bytes between two addresses are written out.
  const auto lines_of = [&](std::string_view bytes) {
    constexpr size_t few = 64;
    if (bytes.empty() || bytes.size() > few) return writer.as_bytes(bytes);
    std::string line = ".byte ";
    for (const char byte : bytes) line += fmt::format("{},", static_cast<u8>(byte));
    line.back() = '\n';
    return line;
  };
  const std::string_view bytes = packed.bytes;
  std::string text = "3:\n";
  size_t done = 0;
  for (const PackedMap::Link& link : packed.links) {
    text += lines_of(bytes.substr(done, link.at - done));
    text += link.sheet ? fmt::format(".word \"{}\"\n", sheets[*link.sheet])
                       : fmt::format(".word 3b + {}\n", load<u32>(&bytes[link.at]));
    done = link.at + sizeof(u32);
  }
  return text + lines_of(bytes.substr(done));
}

}  // namespace

std::string map_body(const Note& note, ContentWriter& writer) {
  const std::string& file = note.texts[0];
  const bool is_new_layout = note.number(0, "the layout", 1, 2) == 2;
  const TiledMap map =
      read_tiled_map(file, {[&](const Path& part) { return writer.read(note, part); }, writer.palette, is_new_layout});
  const PackedMap packed = naming_file_in_errors(file, [&] { return pack_map(map, writer.palette); });
  writer.count_bytes(map.pixel_count + packed.bytes.size(), file);
  const SourceLine line = writer.sources.line_in(note.source, note.line);
  for (const std::string& warning : map.warnings) writer.sources.report("warning", line, 0, warning, file);

  const std::vector<std::string> sheets = define_sheets(map, note, writer);
  std::string names;
  int count = 10;
  const auto name_of = [&](const std::string& name) {
    names += fmt::format("{}: {}", ++count, writer.as_bytes(name + '\0'));
    return fmt::format(".word {}f", count);
  };
  std::string text = fmt::format(".word {}, {}, \"{}\", {}, 1f, {}, {}, 3f\n1:\n", map.size.width * map.tile_size.width,
                                 map.size.height * map.tile_size.height, sheets[0], map.tile_layer_count,
                                 map.objects.size(), is_new_layout ? fmt::format("3f + {}", packed.objects_at) : "2f");
  for (size_t number = 0; number < (is_new_layout ? map.layers.size() : map.tile_layer_count); ++number)
    text += name_of(map.layers[number].name) + '\n';
  if (is_new_layout) {
    text += ".word 0\n";
  } else {
    text += "2:\n";
    for (const TiledMap::Object& object : map.objects) {
      const ObjectRecord& box = object.record;
      text += fmt::format("{}, {}, {}, {}, {}\n", name_of(object.name), box.x, box.y, box.width, box.height);
    }
  }
  return text + lines_of_packed(packed, sheets, writer) + names;
}

std::vector<size_t> files_needing_new_maps(std::span<const std::string> objects) {
  using namespace std::string_view_literals;
  std::vector<size_t> older;
  bool has_newer = false;
  bool has_map = false;
  for (size_t index = 0; index < objects.size(); ++index) {
    const ElfFile file(objects[index]);
    const std::string_view layout = file.section(".curio_map_layout");
    if (layout == "1") older.push_back(index);
    if (layout == "2") has_newer = true;
    if (file.section(".curio_content").find("Map\0"sv) != std::string_view::npos) has_map = true;
  }
  if (!has_newer || !has_map) older.clear();
  return older;
}

std::string_view newer_map_field_in(std::string_view error) {
  if (error.find("MapObject'") == std::string_view::npos) return "";
  for (const std::string_view field :
       {"type", "id", "points", "point_count", "tile", "rotation", "layer", "shape", "flips", "visible"}) {
    if (error.find(fmt::format("has no member named '{}'", field)) != std::string_view::npos) return field;
  }
  return "";
}

}  // namespace curio::c
