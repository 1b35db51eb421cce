// Runs all of history again to find every write to one value.
#pragma once

#include <unordered_map>

#include "engine/debug/call_tracker.hpp"
#include "engine/debug/tracked_value.hpp"
#include "engine/runtime/history/history.hpp"

namespace curio {

/// The search goes a slice at a time, so that it can be cancelled. It runs as native code between writes, and skips the
/// stretches that have not written the value's pages. It leaves the session at some other moment, so the caller must
/// go back.
class ValueSearch {
 public:
  /// `text` and `context` are as for TrackedValue. Throws an Error. The session does not move until `work`.
  ValueSearch(Session& session, History& history, CallTracker& calls, std::string_view text,
              const DebugContext& context);

  /// Runs one slice, and returns true once the search is over.
  bool work();
  /// How much of history is done, from 0 to 1.
  double progress() const { return has_begun_ ? result_.position_of(session_.now()) : 0; }
  ValueHistory& result() { return result_; }

 private:
  /// A write that later stores may still add to, as when a double is stored in halves.
  struct OpenWrite {
    ValueHistory::Write write;
    u64 units;  ///< A bit for each unit of the value that has been stored.
  };
  /// A local variable without an address, as it was when a statement began.
  struct Statement {
    Moment moment;
    u32 address;
    SourceLine line;
    std::optional<double> value;
  };

  /// Goes to the start of history.
  void begin();
  void mark_statements();
  /// Runs up to the next hit, or for a slice.
  Step run_once();
  void note_stores(Moment moment, u32 executed);
  void note_statement();
  void note_edits();
  void close_write();
  /// Returns the writer for an instruction that is running. In a library, that is the program's line that called it.
  u32 writer_of(u32 executed);
  u32 writer_of_line(SourceLine line, u32 address);

  Session& session_;
  History& history_;
  CallTracker& calls_;
  const SourceMap* map_;
  const Labels labels_;
  TrackedValue value_;
  ValueHistory result_;
  Probe probe_;
  std::vector<PageId> pages_;
  std::map<Moment, std::vector<Edit>>::const_iterator next_edits_;

  bool has_begun_ = false;
  std::optional<OpenWrite> open_write_;
  std::map<u32, Statement> statements_;  ///< The last statement of each open call, by the base of its frame.
  std::unordered_map<u32, u32> writers_by_address_;
  std::map<SourceLine, u32> writers_by_line_;
  std::optional<u32> editor_;  ///< The writer that stands for the user's edits.
};

}  // namespace curio
