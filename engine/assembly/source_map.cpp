#include "engine/assembly/source_map.hpp"

#include <algorithm>

namespace curio {

const Placement* SourceMap::placement_at(u32 address) const {
  const auto after = std::ranges::upper_bound(placements, address, {}, &Placement::address);
  if (after == placements.begin()) return nullptr;
  const Placement& placement = *std::prev(after);
  return address - placement.address < placement.size ? &placement : nullptr;
}

std::vector<u32> SourceMap::addresses_of(SourceLine line) const {
  std::vector<u32> addresses;
  for (const Placement& placement : placements) {
    if (placement.code && placement.source == line) addresses.push_back(placement.address);
  }
  return addresses;
}

}  // namespace curio
