#include "engine/debug/goal_tracker.hpp"

namespace curio {

bool GoalTracker::update_shortcut() {
  const Phase present = goal_->phase();
  if (present == phase_ || present == Phase() || single_steps_++ < patience_) return false;
  phase_ = present;
  shortcut_ = goal_->shortcut();
  single_steps_ = 0;
  patience_ = 2 * patience_ + 1;
  return true;
}

void GoalTracker::mark(Probe& probe) {
  const bool needs_transfers = phase_.kind == Phase::Kind::MacroCall;
  is_marked_ = phase_ != Phase() && !(needs_transfers && probe.on_transfers);
  if (!is_marked_) return;
  shortcut_.mark(probe);
  if (!needs_transfers) return;
  probe.on_transfers = [this, &probe](std::span<const Transfer> transfers) {
    const Transfer* const last = takes_shortcut_ ? goal_->follow(transfers) : nullptr;
    if (last == nullptr) return;
    step_of_last_return_ = last->step;
    frontier_before_ = session_.frontier();  // Only now has new input dropped the old future.
    probe.hits.push_back({Access::Return, last->from, 1});
  };
}

bool GoalTracker::begin_run(bool needs_every_step) {
  start_ = session_.machine().location();
  last_return_.reset();
  step_of_last_return_.reset();
  takes_shortcut_ = !needs_every_step && is_marked_ && phase_ != Phase() && goal_->phase() == phase_ && !is_at_stop();
  return takes_shortcut_;
}

void GoalTracker::take_hits(Probe& probe) {
  const auto hit = std::ranges::find(probe.hits, Access::Return, &Probe::Hit::access);
  if (hit == probe.hits.end()) return;
  last_return_ = hit->address;
  probe.hits.erase(hit);
}

// Native code has no effect on the host and makes no hits, so nothing is left of the steps that are taken back.
bool GoalTracker::undo_overshoot() {
  if (!step_of_last_return_ || *step_of_last_return_ == session_.now().step) return false;
  history_.seek({0, *step_of_last_return_});
  session_.withdraw_frontier(frontier_before_);
  // Going back takes a while too, so a line that makes many such calls should not do it for each.
  phase_ = {};
  return true;
}

bool GoalTracker::end_run() {
  return takes_shortcut_ ? goal_->is_reached_after_shortcut(last_return_) : goal_->is_reached(start_);
}

}  // namespace curio
