// The counters that native code updates for the profiler, in forms that cost it little.
#pragma once

#include <deque>
#include <map>

#include "engine/translate/block.hpp"

namespace curio {

/// A block only counts how often it is left after each of its steps. That tells how often each instruction has run, and
/// each fixed address has been read and written. Any other access is counted at its first address, in a table for its
/// kind and width. Those counters go down, so that the borrow tells when one is first used.
class ProfileCounters {
 public:
  /// A counter has 32 bits, so the counts must be gathered before this many steps have run.
  static constexpr u64 most_steps = 1 << 30;
  static constexpr int group_bits = 10;

  explicit ProfileCounters(size_t memory_size)
      : memory_size_(memory_size), used_groups_((memory_size >> group_bits) + 1) {}

  /// Returns the counters of a block's exits, indexed by the steps that an exit has completed.
  u64* add_block(const ir::Block& block);
  /// Call this when no block that has been added will run again.
  void retire_blocks() { retired_ = blocks_.size(); }
  /// Moves all counts to the probe.
  void gather(Probe& probe);

  /// Returns the table for one kind and width of access, with a counter for each address.
  u32* counters(Access access, u8 width) {
    return tables_.try_emplace({access, width}, memory_size_).first->second.unwatched();
  }
  /// A byte for each group of addresses, which is set if one of the group's counters is not 0.
  u8* used_groups() { return used_groups_.unwatched(); }

 private:
  struct BlockCounters {
    std::vector<ir::FixedAccess> fixed_accesses;
    std::vector<u64> exits;
  };

  void gather_blocks(Probe& probe);
  void gather_tables(Probe& probe);

  std::deque<BlockCounters> blocks_;
  size_t retired_ = 0;
  size_t memory_size_;
  std::map<std::pair<Access, u8>, Array<u32>> tables_;
  Array<u8> used_groups_;
};

}  // namespace curio
