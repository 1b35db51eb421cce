#include "engine/translate/profile_counters.hpp"

namespace curio {

u64* ProfileCounters::add_block(const ir::Block& block) {
  paths_.push_back({block.touches, std::vector<u64>(block.steps + 1)});
  return paths_.back().exits.data();
}

void ProfileCounters::gather(Probe& probe) {
  gather_paths(probe);
  gather_tables(probe);
  for (; retired_ > 0; --retired_) paths_.pop_front();
}

void ProfileCounters::gather_paths(Probe& probe) {
  for (auto& [touches, exits] : paths_) {
    for (size_t steps = exits.size() - 1; steps > 0; --steps)
      exits[steps - 1] += exits[steps];  // Those that came as far.
    for (const auto& [steps, what] : touches) {
      if (steps >= exits.size() || exits[steps] == 0) break;
      for (u32 i = 0; i < what.count; ++i) probe.add_count(what.access, what.address + i, exits[steps]);
    }
    std::fill(exits.begin(), exits.end(), 0);
  }
}

void ProfileCounters::gather_tables(Probe& probe) {
  for (size_t stretch = 0; stretch < touched_.size(); ++stretch) {
    if (std::exchange(touched()[stretch], 0) == 0) continue;
    const size_t end = std::min(memory_size_, (stretch + 1) << stretch_bits);
    for (auto& [kind, table] : tables_) {
      for (auto address = static_cast<u32>(stretch << stretch_bits); address < end; ++address) {
        if (table[address] == 0) continue;
        const u32 times = 0 - std::exchange(table.unwatched()[address], 0);
        for (u32 i = 0; i < kind.second; ++i) probe.add_count(kind.first, address + i, times);
      }
    }
  }
}

}  // namespace curio
