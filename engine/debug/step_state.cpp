#include "engine/debug/step_state.hpp"

#include <algorithm>

#include "engine/debug/line_stepper.hpp"

namespace curio {

void StepState::begin_move(const Session& session, Arrival arrival, bool is_step_over) {
  under_way_ = {session.now(), address_of(session.machine().location()), macro_depth_, arrival, is_step_over};
}

void StepState::stopped(const Session& session) {
  constexpr size_t most_remembered = 10'000;
  const u64 step = session.now().step;
  const std::optional<MoveStart> from = std::exchange(under_way_, std::nullopt);
  while (!steps_over_.empty() && steps_over_.back().second > step) steps_over_.pop_back();
  if (from && from->is_step_over && from->moment.step < step) steps_over_.emplace_back(*from, step);
  if (steps_over_.size() > most_remembered) steps_over_.pop_front();

  arrival_ = from ? from->arrival : Arrival::Other;
  macro_depth_ = 0;
  const SourceMap* const map = session.program()->map.get();
  if (!from || map == nullptr) return;
  const u32 here = address_of(session.machine().location());
  const std::vector<const LineUse*> lines = map->lines_at(here);
  if (lines.empty()) return;
  // A step goes into one macro at a time, and no deeper than the first line that starts here.
  const size_t kept = std::min(from->macro_depth, shared_depth(lines, map->lines_at(from->address)));
  const auto starting = static_cast<size_t>(std::ranges::find(lines, here, &LineUse::start) - lines.begin());
  const size_t depth = arrival_ == Arrival::ByInstruction ? std::min(kept + 1, starting) : kept;
  macro_depth_ = std::min(depth, lines.size() - 1);
}

std::optional<Moment> StepState::undo_step_over(const Session& session) {
  if (steps_over_.empty() || steps_over_.back().second != session.now().step) return std::nullopt;
  under_way_ = steps_over_.back().first;
  under_way_->is_step_over = false;
  return under_way_->moment;
}

}  // namespace curio
