// Runs a machine as `Machine::run` does, with native code for the paths that it takes often. It decides what to
// translate, and invalidates blocks whose code has changed.
#pragma once

#include <map>
#include <unordered_map>

#include "engine/hardware/machine/machine_type.hpp"
#include "engine/translate/backend.hpp"
#include "engine/translate/steady_fields.hpp"

namespace curio {

/// Cold code, devices and faults are left to the interpreter. It runs under the code map's probe, which stops it where
/// a block may start and when it writes over code that a block has taken as fixed. Those blocks are invalidated, and
/// later ones read that code each time. Whatever a caller's probe could take as a hit is left to the interpreter too.
class Translator {
 public:
  static constexpr size_t usual_capacity = 32 * mebibyte;
  struct Counts {
    u64 native_steps = 0;
    u64 restarts = 0;  ///< The times that the cache was full.
  };

  /// Nothing else may clear the `since` flag of the memory's pages. `capacity` is the room for native code. The blocks'
  /// metadata takes about as much again at most.
  Translator(Machine& machine, const Translation& translation, const Options& options, Region::Change since,
             size_t capacity = usual_capacity);

  /// False if the host cannot run native code. `run` then only interprets.
  bool works() const { return backend_ != nullptr; }
  /// Blocks are made for a probe's marks, so a run flushes the cache whenever the marks are not the same as last time.
  /// With `may_end_early`, a run that has made progress ends before a block that has no room, instead of interpreting
  /// it.
  Step run(u64 until, Probe* probe = nullptr, bool may_end_early = false);
  /// Adds what native code has counted to the probe that it counted for.
  void gather_counts(Probe& probe);
  /// Call this when anything but `run` may have changed the machine.
  void note_outside_change() { must_check_code_ = must_interpret_ = true; }
  const Counts& counts() const { return counts_; }

 private:
  struct Entry : BlockEntry {
    u32 steps = 0;                             ///< The steps in the entry's block, or 0 if it has none.
    u32 visits_wanted = 0;                     ///< The visits that are left before the entry is translated.
    bool refused = false;                      ///< Its instruction was left to the interpreter when last tried.
    bool is_junction = false;                  ///< Its block soon makes a computed jump, as for a `switch` or a return.
    std::vector<std::pair<u32, u32>> fixed{};  ///< `Block::code`
    /// The fields that have had the same value at each visit, with that value. Nothing before the first visit.
    std::optional<std::vector<std::pair<u32, u32>>> stable{};
  };
  /// The part of a page of memory that blocks depend on.
  struct CodePage {
    std::vector<Entry*> entries;
    std::vector<std::pair<u32, u32>> units;  ///< Addresses and values.
  };

  u32 position() const;
  void set_position(u32 position);
  Entry& entry_for(u32 position, u32 variant);
  void attach_probe(Probe* probe);
  Step run_block(Entry& entry, u64 until);
  Step run_native(const Entry& entry, u64 until);
  Step interpret(u64 until, bool stops_at_blocks = true);
  void observe(Entry& entry);
  void translate(Entry& entry);
  void invalidate(Entry& entry);
  void add_dependencies(Entry& entry);
  void note_rewritten(u32 address);
  void check_code();
  void back_off_if_thrashing();
  void flush_cache();
  u32 page_of(u32 address) const { return static_cast<u32>(address * memory_.unit_size() / Region::page_size); }

  Machine& machine_;
  Region& memory_;
  const Translation& translation_;
  const Options& options_;
  Region::Change since_;
  std::vector<const Field*> position_fields_;
  std::vector<u32> pinned_fields_;
  SteadyFields steady_;
  CodeMap code_map_;
  std::unique_ptr<Backend> backend_;
  std::unordered_map<u64, Entry> entries_;
  std::map<u32, CodePage> code_pages_;
  size_t capacity_;
  size_t metadata_size_ = 0;
  u64 seen_flag_clears_ = 0;  ///< The memory's `flag_clears` when the chunks were last closed.
  Counts counts_;

  Probe* probe_ = nullptr;  ///< The caller's probe, during a run.
  std::vector<Probe::Range> watched_;
  u64 watched_hash_ = 0;
  Probe::Devices watched_devices_;
  ReturnWatch return_watch_;
  bool is_counting_ = false;
  std::optional<ProfileCounters> counters_;
  std::vector<Transfer> log_;  ///< Room for what native code has followed. It is empty if no instruction is followed.
  u64 gathered_at_ = 0;        ///< The count of native steps when the counters were last gathered.

  bool must_check_code_ = true;  ///< Whether translated code must be compared with memory before it runs.
  /// Whether to interpret up to the next block, since the machine may be in the middle of an instruction.
  bool must_interpret_ = true;
  bool ends_between_blocks_ = false;  ///< Whether the present run need not reach its last step.
  u32 variant_ = 0;                   ///< The variant to run next.
  u32 rounds_ = 0;                    ///< The turns of the loop in `run` since thrashing was last judged.
  u64 steps_in_rounds_ = 0;
  u64 backoff_ = 0;  ///< The steps to leave to the plain interpreter.
  u64 next_backoff_ = 0;
};

}  // namespace curio
