#pragma once

#include "engine/debug/debugger.hpp"
#include "engine/runtime/history/history.hpp"

namespace curio {

/// A look back through history for the last time that something happened. It runs the stretches between snapshots
/// again, newest first, a slice at a time so that it can be given up. If it looks only for writes, it skips the
/// stretches that have not written those pages.
class Search {
 public:
  struct Found {
    u64 step;
    std::string reason;
    u32 address = 0;  ///< Of the instruction there, after `for_goal`.
  };

  Search(Session& session, History& history);
  Search(const Search&) = delete;
  Search& operator=(const Search&) = delete;
  ~Search() = default;

  // One of these says what to look for.
  /// The last place where a forward run would have stopped.
  void for_breakpoint(Debugger& debugger);
  /// The instruction that last wrote one of some addresses. `name` is that of the variable there, if it is one.
  void for_write(u32 address, u32 count = 1, const std::string& name = "");
  /// The instruction that last changed a character or a pixel that a device keeps.
  void for_change(PixelSource source);
  /// The instruction at which a goal is reached.
  void for_goal(PastGoal goal, std::string reason, std::string failure);

  /// Returns true once it is over. The session is then at some moment of the past, and the caller seeks.
  bool work();

  Moment origin() const { return origin_; }
  /// Where the search ended, or nothing if history has no such thing.
  const std::optional<Found>& found() const { return found_; }
  const std::string& failure() const { return failure_; }

 private:
  bool walk_back();
  bool begin_stretch();
  void watch_pages(const Region& region, size_t first, size_t count);

  Session& session_;
  History& history_;
  Moment origin_;
  Probe probe_;
  std::function<void(const Probe::Hit&)> on_hit_;
  std::optional<PixelSource> watched_;
  u32 watched_value_ = 0;
  std::vector<PageId> pages_;  ///< Those whose writes it looks for, unless it looks for more.
  bool wants_writer_ = false;  ///< Whether to end at the start of the instruction that made the hit.
  u64 hit_step_ = 0;
  u64 stretch_start_;
  u64 stretch_end_ = 0;
  bool in_stretch_ = false;
  PastGoal goal_;
  std::string goal_reason_;
  Location after_stretch_;
  std::optional<Found> found_;
  std::string failure_;
};

}  // namespace curio
