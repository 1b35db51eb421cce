#include "engine/programs/formats/map_entries.hpp"

#include <algorithm>

#include "engine/programs/formats/carried_sources.hpp"
#include "engine/programs/formats/debug_entries.hpp"
#include "engine/toolchain/assembly/limits.hpp"

namespace curio {

std::string encode_map(const SourceMap& map) {
  std::string bytes;
  const auto put_list = [&](std::string_view name, const auto& items, const auto& put_item) {
    std::string list;
    for (const auto& item : items) put_item(list, item);
    put_entry(bytes, name, list);
  };
  put_list("map.files", map.files, [](std::string& list, const SourceFile& file) {
    put_text(list, file.name);
    put_text(list, file.text);
  });
  put_list("map.lines", map.placements, [](std::string& list, const Placement& placement) {
    for (const u32 number : {placement.address, placement.size, placement.source.file, placement.source.line})
      put(list, number);
    put(list, placement.code);
  });
  put_list("map.symbols", map.symbols, [](std::string& list, const auto& symbol) {
    put(list, symbol.second);
    put_text(list, symbol.first);
  });
  put_list("map.labels", map.labels, [](std::string& list, const auto& label) {
    put(list, label.first);
    put_text(list, label.second);
  });
  put_list("map.calls", map.calls, [](std::string& list, const MacroCall& call) {
    put(list, call.start);
    put(list, call.resume);
  });
  put_list("map.libraries", map.files, [](std::string& list, const SourceFile& file) { put(list, file.is_library); });
  put_list("map.uses", map.uses, [](std::string& list, const LineUse& use) {
    for (const u32 number : {use.source.file, use.source.line, use.start, use.outer}) put(list, number);
  });
  put_list("map.pieces", map.pieces, [](std::string& list, const CodePiece& piece) {
    for (const u32 number : {piece.address, piece.size, piece.use}) put(list, number);
  });
  const auto put_declaration = [](std::string& list, const auto& entry) {
    put_text(list, entry.first);
    for (const u32 number : {entry.second.source.file, entry.second.source.line}) put(list, number);
    put(list, entry.second.is_label);
    put_text(list, entry.second.parameters);
  };
  put_list("map.declarations", map.declarations, put_declaration);
  put_list("map.macros", map.macros, put_declaration);
  put_list("map.aliases", map.aliases, [](std::string& list, const Alias& alias) {
    put_text(list, alias.name);
    put_text(list, alias.meaning);
    for (const u32 number : {alias.address, alias.source.file, alias.source.line}) put(list, number);
  });
  if (map.c) put_entry(bytes, "map.c", encode_debug_info(*map.c));
  return bytes;
}

SourceMap decode_map(const Entries& entries, std::string_view description) {
  const auto require_valid = [&](bool holds) {
    if (!holds) throw Error("{} is damaged: its source map makes no sense", description);
  };
  const auto take_list = [&](std::string_view name, const auto& take_item) {
    for (Reader list(entries.text(name), description); !list.rest().empty();) take_item(list);
  };
  const auto take_name = [&](Reader& list) {
    std::string name(list.take_text());
    require_valid(!name.empty() && printable(name) == name);
    return name;
  };
  SourceMap map;
  std::vector<size_t> line_counts;
  take_list("map.files", [&](Reader& list) {
    map.files.push_back({std::string(list.take_text()), {}, std::string(list.take_text())});
    require_valid(is_safe_name(map.files.back().name));
    line_counts.push_back(1 + static_cast<size_t>(std::ranges::count(map.files.back().text, '\n')));
  });
  require_valid(!map.files.empty());
  const auto take_line = [&](Reader& list) {
    const SourceLine line{list.take<u32>(), list.take<u32>()};
    require_valid(line.file < line_counts.size() && line.line - 1 < line_counts[line.file]);
    return line;
  };
  take_list("map.lines", [&](Reader& list) {
    const Placement next{list.take<u32>(), list.take<u32>(), take_line(list), list.take<u8>() != 0};
    require_valid(map.placements.empty() || map.placements.back().address <= next.address);
    map.placements.push_back(next);
  });
  take_list("map.symbols", [&](Reader& list) {
    const auto value = list.take<i64>();
    map.symbols[take_name(list)] = value;
  });
  take_list("map.labels", [&](Reader& list) {
    const auto address = list.take<u32>();
    map.labels[address] = take_name(list);
  });
  take_list("map.calls", [&](Reader& list) { map.calls.push_back({list.take<u32>(), list.take<u32>()}); });
  const std::string_view libraries = entries.text("map.libraries");
  for (size_t file = 0; file < std::min(libraries.size(), map.files.size()); ++file)
    map.files[file].is_library = libraries[file] != 0;
  std::vector<size_t> depths;
  take_list("map.uses", [&](Reader& list) {
    const LineUse next{take_line(list), list.take<u32>(), list.take<u32>()};
    require_valid(next.outer == LineUse::none ||
                  (next.outer < depths.size() && depths[next.outer] <= assembly_limits::nesting));
    depths.push_back(next.outer == LineUse::none ? 0 : depths[next.outer] + 1);
    map.uses.push_back(next);
  });
  take_list("map.pieces", [&](Reader& list) {
    const CodePiece next{list.take<u32>(), list.take<u32>(), list.take<u32>()};
    require_valid(next.use < map.uses.size() && (map.pieces.empty() || map.pieces.back().address <= next.address));
    map.pieces.push_back(next);
  });
  if (!entries.contains("map.uses")) map.take_lines_as_uses();
  for (const auto& [name, declarations] :
       {std::pair("map.declarations", &map.declarations), {"map.macros", &map.macros}}) {
    take_list(name, [&, into = declarations](Reader& list) {
      std::string declared = take_name(list);
      (*into)[std::move(declared)] = {take_line(list), list.take<u8>() != 0, printable(list.take_text())};
    });
  }
  take_list("map.aliases", [&](Reader& list) {
    map.aliases.push_back({take_name(list), printable(list.take_text()), list.take<u32>(), take_line(list)});
  });
  if (entries.contains("map.c"))
    map.c = std::make_shared<c::DebugInfo>(decode_debug_info(entries.text("map.c"), line_counts, description));
  return map;
}

}  // namespace curio
