#include "engine/debug/c_accesses.hpp"

#include <algorithm>

#include "engine/toolchain/debug_info/c_debug_info.hpp"

namespace curio::c {
namespace {

/// Moves the hits of the last step to `kept`, cut down to the marked bytes that the RISC-V instruction accesses.
void filter_hits(const lowering::Layout& layout, Probe& probe, std::vector<Probe::Hit>& kept) {
  const auto narrow = std::ranges::lower_bound(layout.narrow_accesses, address_of(probe.trail(0)), {},
                                               &lowering::NarrowAccess::address);
  const bool is_narrow = narrow != layout.narrow_accesses.end() && narrow->address == address_of(probe.trail(0));
  for (Probe::Hit hit : std::exchange(probe.hits, {})) {
    if (is_narrow) hit = {hit.access, hit.address + narrow->skipped, narrow->size};
    bool is_marked = !is_narrow;
    for (u32 at = hit.address; at - hit.address < hit.count && !is_marked && at < probe.marks().size(); ++at)
      is_marked = (probe.marks()[at] & mask_of(hit.access)) != 0;
    if (is_marked) kept.push_back(hit);
  }
}

bool is_mid_instruction(const lowering::Layout& layout, Location location) {
  return layout.origin_of(address_of(location)) && !layout.starts_at(address_of(location));
}

}  // namespace

u64 start_of_access(const Session& session, const Probe& probe) {
  const SourceMap* const map = session.program()->map.get();
  size_t back = 0;
  while (map != nullptr && map->c && back + 1 < probe.trail_size() &&
         is_mid_instruction(map->c->layout, probe.trail(back)))
    ++back;
  return session.now().step - 1 - back;
}

void complete_access(const Session& session, Probe& probe, Step& outcome, u64 limit,
                     const std::function<Step(u64)>& step) {
  const SourceMap* const map = session.program()->map.get();
  if (map == nullptr || !map->c) return;
  const lowering::Layout& layout = map->c->layout;
  std::vector<Probe::Hit> kept;
  filter_hits(layout, probe, kept);
  while (!kept.empty() && outcome == Step::Next && session.now().step < limit &&
         is_mid_instruction(layout, session.machine().location())) {
    outcome = step(session.now().step + 1);
    filter_hits(layout, probe, kept);
  }
  // Ngaro writes a word from its last byte down.
  if (kept.size() > 1) std::ranges::stable_sort(kept, {}, &Probe::Hit::address);
  probe.hits = std::move(kept);
}

}  // namespace curio::c
