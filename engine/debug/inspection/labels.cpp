#include "engine/debug/inspection/labels.hpp"

namespace curio {

std::string label_near(const Labels& labels, u32 address) {
  constexpr u32 farthest = 4096;
  const auto after = labels.upper_bound(address);
  if (after == labels.begin()) return "";
  const auto& [start, name] = *std::prev(after);
  if (address == start) return name;
  return address - start <= farthest ? fmt::format("{}+{}", name, address - start) : "";
}

std::string routine_near(const Labels& labels, u32 address) {
  const std::string label = label_near(labels, address);
  return label.substr(0, label.find_first_of(".+"));
}

std::string routine_at(const SourceMap& map, const Placement& code, u32 address) {
  const std::string label = routine_near(map.labels, address);
  const auto declared = map.declarations.find(label);
  return declared != map.declarations.end() && declared->second.source.file != code.source.file ? "" : label;
}

}  // namespace curio
