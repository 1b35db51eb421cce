#pragma once

#include <deque>
#include <map>

#include "engine/translate/block.hpp"

namespace curio {

/// What native code has counted for a probe, in forms that cost it little.
///
/// A block only counts how often it is left after each of its steps. That tells how often each instruction has run, and
/// each fixed address has been read and written. Any other access is counted at its first address, in a table for its
/// kind and width. Those counters go down, so that the borrow tells when one is first used.
class ProfileCounters {
 public:
  /// A counter has 32 bits, so the counts must be gathered before this many steps have run.
  static constexpr u64 most_steps = 1 << 30;
  static constexpr int stretch_bits = 10;

  explicit ProfileCounters(size_t memory_size)
      : memory_size_(memory_size), touched_((memory_size >> stretch_bits) + 1) {}

  /// Returns the counters of a block's exits, by their steps.
  u64* add_block(const ir::Block& block);
  /// Call when no block so far will run again.
  void retire_blocks() { retired_ = paths_.size(); }
  /// Moves all counts to the probe.
  void gather(Probe& probe);

  u32* counters(Access access, u8 width) {
    return tables_.try_emplace({access, width}, memory_size_).first->second.unwatched();
  }
  /// Set for each stretch of addresses in which a counter is not 0.
  u8* touched() { return touched_.unwatched(); }

 private:
  struct Path {
    std::vector<ir::Touch> touches;
    std::vector<u64> exits;
  };

  void gather_paths(Probe& probe);
  void gather_tables(Probe& probe);

  std::deque<Path> paths_;
  size_t retired_ = 0;
  size_t memory_size_;
  std::map<std::pair<Access, u8>, Array<u32>> tables_;
  Array<u8> touched_;
};

}  // namespace curio
