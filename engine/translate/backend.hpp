#pragma once

#include <functional>
#include <memory>

#include "engine/hardware/machine/machine.hpp"
#include "engine/translate/code_map.hpp"
#include "engine/translate/profile_counters.hpp"

namespace curio {

/// A place where native code may start. Blocks jump to each other through these, so linking and unlinking one writes no
/// code.
struct BlockEntry {
  const void* code;  ///< Without a block, code that returns to the translator.
  u32 position;
  u32 variant;  ///< Blocks for one position differ in what they assume.
};

/// The entries for recent jump targets, where native code finds those that it computes.
struct JumpTable {
  static constexpr int bits = 13;
  static constexpr u32 multiplier = 0x9E3779B1;
  static size_t slot_of(u32 position) { return position * multiplier >> (32 - bits); }

  std::array<BlockEntry*, size_t{1} << bits> slots;
};

/// Turns blocks into the host's code, and runs it.
class Backend {
 public:
  /// Where native code stopped and why, and the steps that it had left.
  struct Result {
    u32 position;
    u32 variant;
    u64 budget;
    ir::Exit::Kind kind;
    BlockEntry* left;  ///< That of the block which has stopped, unless the kind is Onward.
  };
  struct Surroundings {
    Machine& machine;
    const CodeMap& code_map;
    std::span<const u32> kept;  ///< The fields that stay in the host's registers.
    std::function<BlockEntry&(u32 position, u32 variant)> entry_for;
  };

  /// Null if this build or this host cannot run native code.
  static std::unique_ptr<Backend> create(Surroundings surroundings, size_t capacity);
  virtual ~Backend() = default;

  virtual bool has_vectors() const = 0;
  /// The code of an entry that has no block.
  virtual const void* way_back() const = 0;
  virtual JumpTable& jump_table() = 0;
  /// Null if there is no more room. With a tally, the code counts what it does.
  virtual const void* compile(const ir::Block& block, const BlockEntry& entry, ProfileCounters* counters) = 0;
  virtual void forget_blocks() = 0;
  /// Call when a patch has ceased to be plain, or a page's flags have been cleared.
  virtual void close_patches() = 0;
  virtual Result run(const BlockEntry& entry, u64 budget) = 0;
};

}  // namespace curio
