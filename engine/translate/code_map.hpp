// Records which addresses hold translated code, breakpoints and watchpoints, and so where native code may store freely.
#pragma once

#include <unordered_set>

#include "engine/hardware/machine/probe.hpp"

namespace curio {

/// Each address of a machine's memory has a set of marks.
///
/// Memory is also divided into chunks. A chunk is safe if it and the next two hold no translated code and nothing that
/// a probe watches for writes, and so one check clears the way for all stores near an address. Native code opens a safe
/// chunk when it first stores there, and flags its pages as changed just that once.
class CodeMap {
 public:
  static constexpr int chunk_bits = 6;
  static constexpr u32 chunk_size = 1U << chunk_bits;
  static constexpr u32 chunks_in_reach = 3;
  /// One check of a base clears the way for loads at offsets up to this, unless the end of memory is that near.
  static constexpr u32 load_reach = 2048;
  /// An offset that native code adds to a base is below this, and no less than -`load_reach`.
  static constexpr u32 offset_limit = 1U << 24;
  /// The size of a table of open chunks: enough for any base and offset.
  static constexpr u64 chunk_limit = ((u64{1} << 32) + offset_limit) / chunk_size;
  /// How many closed chunks such a table needs before its start.
  static constexpr u32 chunks_before_start = load_reach / chunk_size;

  /// The marks are stored in `probe`, which stops the interpreter for BlockStart and Code.
  enum Mark : u8 {
    BlockStart = mask_of(Access::Execute),
    Code = mask_of(Access::Write),  ///< A block has taken the unit as fixed.
    Rewritten = 8,                  ///< The program writes the unit, so blocks read it as they run.
    Followed = 16,                  ///< Native code logs a Transfer for each run of the instruction.
    Breakpoint = 32,
    WatchedRead = 64,
    WatchedWrite = 128,
  };

  /// A Claimed chunk is a safe one that a block relies on.
  enum ChunkState : u8 { Safe, Claimed, Unsafe };

  explicit CodeMap(size_t memory_size) : probe(memory_size), chunks_(memory_size / chunk_size + 1) {
    probe.only_watches_code = true;
  }

  /// Forgets everything, and then marks the ranges that the caller's probe watches.
  void reset(std::span<const Probe::Range> watched);

  /// Whether any of the addresses has one of the marks. The addresses must be in memory.
  bool has(u32 first, u32 count, u8 marks) const;
  void add(u32 address, Mark mark);
  void remove(u32 address, Mark mark) { probe.set_marks(address, static_cast<u8>(probe.marks()[address] & ~mark)); }
  bool watches_reads() const { return watches_reads_; }

  /// Claims a chunk for a block that is about to rely on it. Returns false if the chunk is not safe.
  bool claim(u64 chunk);
  /// Makes the chunks that reach an address unsafe, so that no unchecked store can hit it. Returns false, having done
  /// nothing, if one of them is claimed.
  bool fence_off(u32 address);
  bool is_fenced_off(u32 address) const;
  /// No chunk is safe from this index on.
  u32 safe_limit() const {
    return static_cast<u32>(std::max<size_t>(chunks_.size(), chunks_in_reach) - chunks_in_reach);
  }
  const u8* chunks() const { return chunks_.data(); }
  /// Whether a chunk has become unsafe since the last call.
  bool take_new_unsafe_chunks() { return std::exchange(has_new_unsafe_chunks_, false); }

  Probe probe;
  /// Whether a block stores to a fixed address in the first page. Nearly all blocks would, so the translator flags that
  /// page as changed for them.
  bool first_page_is_written = false;
  /// The positions of instructions that have reached memory outside the safe chunks, and so get exact checks.
  std::unordered_set<u32> exactly_checked;

 private:
  static u32 first_chunk_reaching(u32 address) {
    return std::max(address / chunk_size + 1, chunks_in_reach) - chunks_in_reach;
  }
  void make_unsafe(u32 address);

  Array<u8> chunks_;
  bool has_new_unsafe_chunks_ = false;
  bool watches_reads_ = false;
};

}  // namespace curio
