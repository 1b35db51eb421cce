#pragma once

#include "engine/base/clock.hpp"
#include "engine/control/view.hpp"
#include "engine/debug/debugger.hpp"
#include "engine/runtime/history/snapshot.hpp"

namespace curio {

/// Makes what the debugger's panels show, and remembers the last stops so that changes can be marked.
class DebugViews {
 public:
  /// Starts afresh on another machine, which must outlive this or the next `begin`.
  void begin(Machine& machine);
  /// The machine's state, for another thread to look at.
  SharedSnapshot snapshot() { return snapshotter_->take(); }

  /// `state` is null while the debugger is closed.
  void stopped(SharedSnapshot state) {
    last_stop_ = std::exchange(this_stop_, std::move(state));
    outdate();
  }
  /// The debugger has opened, so nothing counts as changed.
  void opened(const SharedSnapshot& state) {
    this_stop_ = state;
    stopped(state);
  }
  /// The labels and the profile are slow to make, so they lag a little unless this is called.
  void outdate() { summarised_at_ = {}; }

  std::shared_ptr<const DebugView> make(Debugger& debugger, bool stopped, Clock::time_point now);

 private:
  std::unique_ptr<Snapshotter> snapshotter_;
  SharedSnapshot this_stop_;
  SharedSnapshot last_stop_;
  std::shared_ptr<const Profile> profile_;
  Clock::time_point summarised_at_;
};

}  // namespace curio
