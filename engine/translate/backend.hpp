// The interface between the translator and a back end, which turns blocks into the host's code and runs it.
// Each back end is a folder here. CMakeLists.txt picks one, and frontend/web/CMakeLists.txt takes wasm/ for a page.
#pragma once

#include <functional>
#include <memory>

#include "engine/hardware/machine/machine.hpp"
#include "engine/translate/code_map.hpp"
#include "engine/translate/profile_counters.hpp"

namespace curio {

/// A place where native code may start. Blocks jump to each other through their entries, so linking and unlinking a
/// block writes no code.
struct BlockEntry {
  const void* code;  ///< The block's code, or `Backend::return_stub` while the entry has no block.
  u32 position;
  u32 variant;  ///< Blocks for one position differ in what they assume. See chaining.hpp.
};

/// A cache of the entries for recent jump targets, in which native code looks up the target of a computed jump.
struct JumpTable {
  static constexpr int bits = 15;
  static constexpr u32 multiplier = 0x9E3779B1;
  static size_t slot_of(u32 position) { return position * multiplier >> (32 - bits); }

  std::array<BlockEntry*, size_t{1} << bits> slots;
};

/// The marks of CodeMap at which a GuardUnwatched or a GuardData takes its exit.
constexpr u8 marks_refused_by(ir::Op guard) {
  if (guard == ir::Op::GuardUnwatched) return CodeMap::WatchedRead;
  return CodeMap::Code | CodeMap::WatchedWrite;
}

/// A build links one back end, which defines `create`. Back ends share the order of a block's nodes (schedule.hpp) and
/// where each exit leads (chaining.hpp). Those for a processor also share the choice of registers
/// (register_allocator.hpp) and the memory that native code works in (native_context.hpp).
class Backend {
 public:
  /// Where native code stopped and why, and the steps that it had left.
  struct Result {
    u32 position;
    u32 variant;
    u64 budget;
    ir::Exit::Kind kind;
    BlockEntry* exited;  ///< The entry of the block that stopped. Set only for NeedsExactCheck and WrongGuess.
    const Transfer* end_of_log;
  };
  enum class Readiness : u8 {
    Ready,
    Compiling,  ///< A jump to the block returns to the translator, as if there were none.
    Refused,    ///< The host runs no native code after all.
  };
  /// What a back end is given by the translator.
  struct Config {
    Machine& machine;
    const CodeMap& code_map;
    std::span<const u32> pinned;  ///< The fields that stay in the host's registers.
    std::function<BlockEntry&(u32 position, u32 variant)> entry_for;
    bool is_eager;  ///< Whether each block is wanted at once, at any cost, as with Engine::Translator.
  };

  /// Returns null if this build or this host cannot run native code. `capacity` is the room for code, in bytes.
  static std::unique_ptr<Backend> create(Config config, size_t capacity);
  virtual ~Backend() = default;

  virtual bool has_vectors() const = 0;
  /// The code of an entry that has no block. It returns to the translator.
  virtual const void* return_stub() const = 0;
  virtual JumpTable& jump_table() = 0;
  /// Returns false if the next block should be put off, since too many wait to be compiled or the frame has no time.
  virtual bool takes_block() { return true; }
  /// Returns the block's code, or null if there is no more room. With `counters`, the code counts what it does.
  virtual const void* compile(const ir::Block& block, const BlockEntry& entry, ProfileCounters* counters) = 0;
  /// Whether an entry's block can run yet. Ask each time that it is wanted: a back end that compiles in the background
  /// goes on with its work here.
  virtual Readiness readiness_of(const BlockEntry& /*entry*/) { return Readiness::Ready; }
  virtual void forget_blocks() = 0;
  /// Closes every chunk that native code has opened (see CodeMap). Call it when a chunk has become unsafe, or a page's
  /// change flags have been cleared.
  virtual void close_chunks() = 0;
  /// Runs from an entry for at most `budget` steps. If any instruction is followed, `log` needs room for each step.
  virtual Result run(const BlockEntry& entry, u64 budget, Transfer* log) = 0;
};

}  // namespace curio
