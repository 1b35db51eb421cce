#pragma once

#include "engine/control/run.hpp"
#include "engine/control/view.hpp"
#include "engine/debug/debugger.hpp"

namespace curio {

/// Makes what the debugger's panels show, and remembers the last stops so that changes can be marked.
class DebugViews {
 public:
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

  std::shared_ptr<const DebugView> make(Run& run, Debugger& debugger, bool stopped, Clock::time_point now);

 private:
  SharedSnapshot this_stop_;
  SharedSnapshot last_stop_;
  std::shared_ptr<const Profile> profile_;
  Clock::time_point summarised_at_;
};

}  // namespace curio
