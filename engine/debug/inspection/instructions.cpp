#include "engine/debug/inspection/instructions.hpp"

#include <algorithm>

namespace curio {

Instruction instruction_at(const DebugContext& context, Location location) {
  return context.program.type->decode({context.machine.memory(), context.program.options.quirks, &context.labels},
                                      location);
}

Location location_of(const DebugContext& context, u32 address) {
  const auto& streams = context.program.type->streams;
  return streams ? streams->locate(address) : address;
}

Location location_before(const DebugContext& context, Location location) {
  if (const auto& streams = context.program.type->streams) return streams->before(location);
  constexpr u32 reach = 32;
  const u32 address = address_of(location);
  const auto leads_here = [&](u32 at) -> std::optional<u32> {
    for (u32 next = 0; at < address; at = next) {
      const Instruction instruction = instruction_at(context, at);
      next = at + instruction.size;
      if (!instruction.valid()) break;
      if (next == address) return at;
    }
    return std::nullopt;
  };
  // An instruction surely starts at a label. Without a label, decoding from further back tends to fall into step.
  const u32 furthest = address - std::min(address, reach);
  for (auto label = context.labels.lower_bound(furthest); label != context.labels.end() && label->first < address;
       ++label) {
    if (const std::optional<u32> found = leads_here(label->first)) return *found;
  }
  for (u32 start = furthest; start < address; ++start) {
    if (const std::optional<u32> found = leads_here(start)) return *found;
  }
  return address -
         std::min(address, instruction_at(context, furthest).valid() ? 1 : instruction_at(context, furthest).size);
}

}  // namespace curio
