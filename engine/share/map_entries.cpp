#include "engine/share/map_entries.hpp"

#include <algorithm>

#include "engine/share/carried_sources.hpp"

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
  return bytes;
}

SourceMap decode_map(const Entries& entries, std::string_view subject) {
  const auto demand = [&](bool holds) {
    if (!holds) throw Error("{} is damaged: its source map makes no sense", subject);
  };
  const auto take_list = [&](std::string_view name, const auto& take_item) {
    for (Reader list(entries.text(name), subject); !list.rest().empty();) take_item(list);
  };
  const auto take_name = [&](Reader& list) {
    std::string name(list.take_text());
    demand(!name.empty() && printable(name) == name);
    return name;
  };
  SourceMap map;
  std::vector<size_t> line_counts;
  take_list("map.files", [&](Reader& list) {
    map.files.push_back({std::string(list.take_text()), {}, std::string(list.take_text())});
    demand(is_safe_name(map.files.back().name));
    line_counts.push_back(1 + static_cast<size_t>(std::ranges::count(map.files.back().text, '\n')));
  });
  demand(!map.files.empty());
  take_list("map.lines", [&](Reader& list) {
    const Placement next{
        list.take<u32>(), list.take<u32>(), {list.take<u32>(), list.take<u32>()}, list.take<u8>() != 0};
    demand(next.source.file < line_counts.size() && next.source.line - 1 < line_counts[next.source.file]);
    demand(map.placements.empty() || map.placements.back().address <= next.address);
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
  return map;
}

}  // namespace curio
