#include "engine/translate/profile_counters.hpp"

namespace curio {

u64* ProfileCounters::add_block(const ir::Block& block) {
  blocks_.push_back({block.fixed_accesses, std::vector<u64>(block.steps + 1)});
  return blocks_.back().exits.data();
}

void ProfileCounters::gather(Probe& probe) {
  gather_blocks(probe);
  gather_tables(probe);
  for (; retired_ > 0; --retired_) blocks_.pop_front();
}

void ProfileCounters::gather_blocks(Probe& probe) {
  for (auto& [fixed_accesses, exits] : blocks_) {
    // Summing from the end turns each counter into the number of runs that completed at least that many steps.
    for (size_t steps = exits.size() - 1; steps > 0; --steps) exits[steps - 1] += exits[steps];
    for (const auto& [steps, hit] : fixed_accesses) {
      if (steps >= exits.size() || exits[steps] == 0) break;
      for (u32 i = 0; i < hit.count; ++i) probe.add_count(hit.access, hit.address + i, exits[steps]);
    }
    std::fill(exits.begin(), exits.end(), 0);
  }
}

void ProfileCounters::gather_tables(Probe& probe) {
  for (size_t group = 0; group < used_groups_.size(); ++group) {
    if (std::exchange(used_groups()[group], 0) == 0) continue;
    const size_t end = std::min(memory_size_, (group + 1) << group_bits);
    for (auto& [kind, table] : tables_) {
      for (auto address = static_cast<u32>(group << group_bits); address < end; ++address) {
        if (table[address] == 0) continue;
        const u32 times = 0 - std::exchange(table.unwatched()[address], 0);
        for (u32 i = 0; i < kind.second; ++i) probe.add_count(kind.first, address + i, times);
      }
    }
  }
}

}  // namespace curio
