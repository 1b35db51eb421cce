// Takes a move to its goal: by single steps at first, and by the goal's shortcuts once the move has proved long.
#pragma once

#include "engine/debug/goal.hpp"
#include "engine/runtime/history/history.hpp"

namespace curio {

/// New marks make the translator start afresh, which a short move should not pay for. So a shortcut is taken only after
/// some single steps, and each further one after twice as many.
class GoalTracker {
 public:
  /// `patience` is the number of single steps before the first shortcut.
  GoalTracker(std::unique_ptr<Goal> goal, Session& session, History& history, u64 patience)
      : goal_(std::move(goal)), session_(session), history_(history), patience_(patience) {}

  /// Call before each run. Returns true if there is a new shortcut, so that the probe must be cleared and marked again.
  bool update_shortcut();
  /// Adds the shortcut's marks to a probe. A probe that already has a taker of transfers gets no shortcut with those.
  void mark(Probe& probe);
  bool has_marks() const { return is_marked_; }
  /// Whether the shortcut would stop a run before the present instruction.
  bool is_at_stop() const { return shortcut_.stops_at(address_of(session_.machine().location())); }

  /// Returns true if the run may take any number of steps, and false if it must take only one.
  bool begin_run(bool needs_every_step);
  /// Takes the hits that are the shortcut's own out of the probe. Call it after each part of a run.
  void take_hits(Probe& probe);
  /// Native code reports transfers late. If it has run past one that matters, this goes back there and returns true.
  bool undo_overshoot();
  /// Call after a run that has taken any step. Returns true if the goal is reached.
  bool end_run();

 private:
  std::unique_ptr<Goal> goal_;
  Session& session_;
  History& history_;
  u64 patience_;
  u64 single_steps_ = 0;  ///< The steps since the latest shortcut was made that it has not served.

  Phase phase_;  ///< The phase that the shortcut is for.
  Shortcut shortcut_;
  bool is_marked_ = false;

  // The present run.
  bool takes_shortcut_ = false;
  Location start_ = 0;
  Moment frontier_before_;
  std::optional<u32> last_return_;
  std::optional<u64> step_of_last_return_;  ///< Set only if the return has come as a transfer.
};

}  // namespace curio
