#pragma once

#include <unordered_set>

#include "engine/hardware/machine/probe.hpp"

namespace curio {

/// What the translator has noted about each address of a machine's memory.
///
/// Memory is also divided into patches. A patch is plain if it and the next two hold no translated code and nothing
/// that a probe watches for writes, and so one check clears the way for all stores near an address. Native code opens a
/// plain patch when it first stores there, and flags its pages as changed just that once.
class CodeMap {
 public:
  static constexpr int patch_bits = 6;
  static constexpr u32 patch_size = 1U << patch_bits;
  static constexpr u32 patches_in_reach = 3;
  /// An address that native code adds to a base is below this.
  static constexpr u32 offset_limit = 1U << 24;
  /// The entries of a table of open patches: enough for any base and offset.
  static constexpr u64 patch_limit = ((u64{1} << 32) + offset_limit) / patch_size;

  /// These lie in the marks of a probe of the translator's own, which stops the interpreter for the first two.
  enum Note : u8 {
    BlockStart = mask_of(Access::Execute),
    Code = mask_of(Access::Write),  ///< A block has taken it as fixed.
    Rewritten = 8,                  ///< The program writes it, so blocks read it as they run.
    Breakpoint = 32,
    WatchedRead = 64,
    WatchedWrite = 128,
  };

  enum Patch : u8 { Plain, Claimed, Shut };

  explicit CodeMap(size_t memory_size) : probe(memory_size), patches_(memory_size / patch_size + 1) {}

  /// Forgets everything, and notes what a probe watches.
  void start_afresh(std::span<const Probe::Range> watched);

  /// Whether any of the addresses has one of the notes. They must be in memory.
  bool has(u32 first, u32 count, u8 notes) const;
  void add(u32 address, Note note);
  void remove(u32 address, Note note) { probe.set_marks(address, static_cast<u8>(probe.marks()[address] & ~note)); }
  bool watches_reads() const { return watches_reads_; }

  /// Whether a patch is plain. If so, a block is about to rely on that.
  bool claim(u64 patch);
  /// Keeps stores to plain patches away from an address, unless a claimed one reaches it. Returns whether they stay
  /// away.
  bool fence_off(u32 address);
  /// No patch is plain from this one on.
  u32 plain_limit() const {
    return static_cast<u32>(std::max<size_t>(patches_.size(), patches_in_reach) - patches_in_reach);
  }
  const u8* patches() const { return patches_.data(); }
  /// Whether a patch has ceased to be plain since the last call.
  bool take_news() { return std::exchange(has_shut_, false); }

  Probe probe;
  bool watches_ports = false;  ///< Whether the caller's probe does.
  /// The positions of instructions that have reached memory outside the plain patches.
  std::unordered_set<u32> near_edges;

 private:
  static u32 first_patch_reaching(u32 address) {
    return std::max(address / patch_size + 1, patches_in_reach) - patches_in_reach;
  }
  void shut(u32 address);

  Array<u8> patches_;
  bool has_shut_ = false;
  bool watches_reads_ = false;
};

}  // namespace curio
