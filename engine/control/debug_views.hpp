// Makes the DebugView, which holds what the debugger's panels show.
#pragma once

#include "engine/base/clock.hpp"
#include "engine/control/view.hpp"
#include "engine/debug/debugger.hpp"
#include "engine/runtime/history/snapshot.hpp"

namespace curio {

/// DebugViews remembers the machine's state at the last two stops, so that the panels can mark what has changed.
class DebugViews {
 public:
  /// Starts afresh on another machine, which must live until the next `begin` or the end of this object.
  void begin(Machine& machine);
  /// Returns the machine's state, for another thread to look at.
  SharedSnapshot snapshot() { return snapshotter_->take(); }

  /// Call at each stop. `state` is null while the debugger is closed.
  void stopped(SharedSnapshot state) {
    last_stop_ = std::exchange(this_stop_, std::move(state));
    invalidate();
  }
  /// Call when the debugger opens. Nothing then counts as changed.
  void opened(const SharedSnapshot& state) {
    this_stop_ = state;
    stopped(state);
  }
  /// Has the next view refresh the labels and the profile. They are slow to make, so they otherwise lag a little.
  void invalidate() { summarised_at_ = {}; }

  /// Call when new input has replaced the future from a moment on.
  void drop_future(Moment moment);

  std::shared_ptr<const DebugView> make(Debugger& debugger, bool stopped, Clock::time_point now);

  Log log;
  std::shared_ptr<const ValueHistory> value_history;

 private:
  std::unique_ptr<Snapshotter> snapshotter_;
  SharedSnapshot this_stop_;
  SharedSnapshot last_stop_;
  std::shared_ptr<const Profile> profile_;
  Clock::time_point summarised_at_;
};

}  // namespace curio
