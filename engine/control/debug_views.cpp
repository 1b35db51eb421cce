#include "engine/control/debug_views.hpp"

namespace curio {

void DebugViews::begin(Machine& machine) {
  *this = {};
  snapshotter_ = std::make_unique<Snapshotter>(machine, Region::SinceDebugView, /*compressed=*/false);
}

void DebugViews::drop_future(Moment moment) {
  log.drop_after(moment);
  if (!value_history || moment.step >= value_history->dropped_from.value_or(value_history->last).step) return;
  const auto outdated = std::make_shared<ValueHistory>(*value_history);
  outdated->dropped_from = moment;
  value_history = outdated;
}

std::shared_ptr<const DebugView> DebugViews::make(Debugger& debugger, bool stopped, Clock::time_point now) {
  const Probe& probe = debugger.probe();
  if (now - summarised_at_ > std::chrono::milliseconds(400)) {
    summarised_at_ = now;
    debugger.refresh_labels();
    debugger.gather_counts();
    profile_ = nullptr;
    if (probe.counting())
      profile_ = std::make_shared<Profile>(profile_of(probe, *debugger.call_profiler(), debugger.context()));
  }
  const SharedSnapshot state = snapshot();
  DebugView view{state,
                 stopped && last_stop_ ? last_stop_ : state,
                 debugger.labels(),
                 debugger.breakpoints().list(),
                 {log.lines().begin(), log.lines().end()},
                 {},
                 profile_,
                 debugger.calls().open(),
                 debugger.step_state.arrival(),
                 debugger.step_state.macro_depth(),
                 value_history};
  const size_t trail_size = debugger.lacks_trail() ? 0 : probe.trail_size();
  for (size_t back = trail_size; back-- > 0;) view.trail.push_back(probe.trail(back));
  return std::make_shared<DebugView>(std::move(view));
}

}  // namespace curio
