#include "engine/debug/inspection/memory_search.hpp"

#include "engine/base/text.hpp"
#include "engine/debug/inspection/assignment.hpp"

namespace curio {
namespace {

std::vector<u32> units_in(std::string_view pattern, const DebugContext& context) {
  const Unit unit = context.program.type->unit;
  std::vector<u32> units;
  pattern = trim(pattern);
  if (pattern.starts_with('"')) {
    pattern.remove_prefix(1);
    for (const char letter : take_until(pattern, "\"")) units.push_back(static_cast<u8>(letter));
    pattern = {};
  }
  while (!pattern.empty()) {
    const std::string_view word = take_until(pattern, " ,");
    const size_t length = unit == Unit::Bit ? 1 : word.size();
    for (size_t at = 0; at < word.size(); at += length) {
      units.push_back(static_cast<u32>(
          typed_value(word.substr(at, length), context, largest_value(unit), !context.program.type->signed_decimal)));
    }
  }
  if (units.empty()) throw Error("expected values, or text in double quotes");
  return units;
}

}  // namespace

std::optional<u32> find_in_memory(std::string_view pattern, const DebugContext& context, u32 start) {
  const std::vector<u32> units = units_in(pattern, context);
  const Region& memory = context.machine.memory();
  for (size_t offset = 0; offset < memory.size(); ++offset) {
    const size_t at = start + offset - (start + offset >= memory.size() ? memory.size() : 0);
    size_t same = 0;
    while (same < units.size() && at + same < memory.size() && memory.unit(at + same) == units[same]) ++same;
    if (same == units.size()) return static_cast<u32>(at);
  }
  return std::nullopt;
}

}  // namespace curio
