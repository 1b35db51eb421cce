// Searches backwards through history for the last breakpoint, the last write to some memory, or a goal.
#pragma once

#include "engine/debug/debugger.hpp"
#include "engine/debug/reverse_goal.hpp"
#include "engine/runtime/history/history.hpp"

namespace curio {

/// A search runs the stretches between snapshots again, newest first, and a slice at a time so that it can be
/// cancelled. If it looks only for writes, it skips the stretches that have not written the pages in question.
class Search {
 public:
  struct Found {
    u64 step;
    std::string reason;
    u32 address = 0;  ///< The address of the instruction that was found. Only `for_goal` sets it.
  };

  Search(Session& session, History& history);
  Search(const Search&) = delete;
  Search& operator=(const Search&) = delete;
  ~Search() = default;

  // Call one of these four to say what to look for.
  /// Looks for the last place where a forward run would have stopped.
  void for_breakpoint(Debugger& debugger);
  /// Looks for the instruction that last wrote in a range. `name` is the name of the C variable there, if any.
  void for_write(u32 address, u32 count = 1, const std::string& name = "");
  /// Looks for the instruction that last changed a character or a pixel that a device keeps.
  void for_change(PixelSource source);
  /// Looks for the instruction at which a goal is reached. `reason` and `failure` are the messages for either outcome.
  void for_goal(ReverseGoal goal, std::string reason, std::string failure);

  /// Runs one slice, and returns true once the search is over. That leaves the session at some moment of the past, so
  /// the caller must seek.
  bool work();

  /// Returns what the search has found, or nothing if history has no match.
  const std::optional<Found>& found() const { return found_; }
  const std::string& failure() const { return failure_; }

 private:
  /// Tests the goal on the next older stretch of history. Returns true if the search is over.
  bool walk_back();
  /// Restores the snapshot of the next stretch to run. Returns false if the search is over.
  bool begin_stretch();
  void watch_pages(const Region& region, size_t first, size_t count);

  Session& session_;
  History& history_;
  Moment origin_;
  Probe probe_;
  std::function<void(const Probe::Hit&)> on_hit_;
  std::optional<PixelSource> watched_;
  u32 watched_value_ = 0;
  std::vector<PageId> pages_;  ///< The pages whose writes are sought. Empty if more than writes are sought.
  bool wants_writer_ = false;  ///< Whether to end at the start of the instruction that made the hit.
  u64 hit_step_ = 0;
  u64 stretch_start_;
  u64 stretch_end_ = 0;
  bool in_stretch_ = false;
  ReverseGoal goal_;
  std::string goal_reason_;
  Location after_stretch_;
  std::optional<Found> found_;
  std::string failure_;
};

}  // namespace curio
