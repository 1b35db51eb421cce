#include "engine/control/time_travel.hpp"

#include <algorithm>

#include "engine/control/stepping.hpp"
#include "engine/debug/c_goals.hpp"

namespace curio {

void TimeTravel::rewind(bool held) {
  if (held == (playback_.state() == RunState::Rewinding)) return;
  if (held) {
    resumes_after_rewind_ = !playback_.stays_paused();
    return playback_.enter(RunState::Rewinding);
  }
  playback_.stop(RunState::Paused);
  if (resumes_after_rewind_) playback_.resume(/*user_takes_over=*/true);
}

void TimeTravel::rewind_frame() {
  if (history().rewind()) presenter_.invalidate();
  playback_.debugger().note_seek();
  pacer_.frame_ended(1);
}

void TimeTravel::seek(u64 frame) {
  const Moment last = session().frontier();
  history().seek(frame >= last.frame && frame != 0 ? last : Moment{frame, 0});
  playback_.debugger().note_seek();
  playback_.stop(RunState::Paused);
}

void TimeTravel::move_back(command::Move move) {
  const u64 step = session().now().step;
  if (step == history().first().step) return playback_.stop(RunState::Paused, "This is the start of history");
  using enum command::Move;
  Debugger& debugger = playback_.debugger();
  const SourceMap* const map = session().program()->map.get();
  if (move == ReverseContinue) return start_search(Purpose::GoToMatchOrStart).for_breakpoint(debugger);
  if (move == BackToOwnCode) {
    if (map == nullptr) return;
    return start_search().for_goal(goal_of_own_code(*map), "This is the last line that ran",
                                   "No line of the source has run since history began");
  }
  if (move != StepBack) return step_back_by_goal(move);
  debugger.step_state.begin_move(session(), StepState::Arrival::ByInstruction);
  go_to({0, step - 1});
  playback_.stop(RunState::Paused);
}

void TimeTravel::go_to(Moment target) {
  Debugger& debugger = playback_.debugger();
  const Probe recent = history().retrace(target, debugger.is_open() ? Probe::trail_length : 0);
  debugger.note_seek();
  debugger.take_trail(recent);
}

void TimeTravel::recall_recent_steps() {
  const Time present = session().time();
  playback_.debugger().take_trail(history().retrace(present.now(), Probe::trail_length));
  if (present.frame_open) session().replay(present.steps);  // This runs nothing, but delivers the frame's input again.
}

void TimeTravel::step_back_by_goal(command::Move move) {
  using enum command::Move;
  Debugger& debugger = playback_.debugger();
  const bool is_over = move == StepBackOver || move == StepBackOverLine;
  if (const std::optional<Moment> start = is_over ? debugger.step_state.undo_step_over(session()) : std::nullopt) {
    go_to(*start);
    return playback_.stop(RunState::Paused);
  }
  debugger.step_state.begin_move(session(), StepState::Arrival::ByLine);
  ReverseGoal goal = reverse_goal_of_move(move, session(), debugger);
  const bool seeks_c_line = moves_by_c_source(move, debugger) && move != StepBackOut;
  start_search().for_goal(
      std::move(goal), "",
      seeks_c_line ? "No earlier line has run since history began" : "The call was made before history began");
}

void TimeTravel::explain_fault() {
  const FaultReport& fault = fault_.emplace(session(), playback_.debugger().calls());
  if (fault.has_left_code) start_search(Purpose::ExplainFault).for_goal(goal_of_own_code(*fault.program->map), "", "");
}

void TimeTravel::find_write(const command::WhoWrote& command) {
  if (command.riscv_register == 0 || !playback_.debugger().context().is_c())
    return start_search().for_write(command.address, command.count, command.name);
  ReverseGoal goal = c::reverse_goal_of_register(session(), command.riscv_register, command.depth);
  start_search().for_goal(std::move(goal), "This line last wrote " + command.name,
                          fmt::format("Nothing has written {} since history began", command.name));
}

void TimeTravel::find_drawing(Point pixel) {
  const Machine& machine = session().machine();
  if (!machine.screen_size().contains(pixel)) return;
  const std::optional<PixelSource> source = machine.pixel_source(pixel, presenter_.lines_back());
  if (!source) return;
  if (source->region == &machine.memory()) return find_write({static_cast<u32>(source->index)});
  start_search().for_change(*source);
}

Search& TimeTravel::start_search(Purpose purpose) {
  purpose_ = purpose;
  state_before_search_ = is_stopped(playback_.state()) ? playback_.state() : RunState::Paused;
  playback_.enter(RunState::Searching);
  return search_.emplace(session(), history());
}

std::optional<std::string> TimeTravel::search_slice() {
  Search& search = search_.value();
  if (!search.work()) return std::nullopt;
  const auto found = search.found();
  std::string failure = search.failure();
  if (purpose_ == Purpose::ExplainFault) {
    if (found) fault_.value().add_last_line(*found);
    cancel_search();
    if (found) playback_.stop(RunState::Faulted, fault_.value().for_window());
    return std::nullopt;
  }
  if (!found && purpose_ == Purpose::GoToMatch) {
    cancel_search();
    return failure;
  }
  search_.reset();
  go_to(found ? Moment{0, found->step} : history().first());
  std::string reason = found ? found->reason : failure;
  if (found && !reason.empty()) reason += caller_note();
  playback_.stop(RunState::Paused, std::move(reason));
  return std::nullopt;
}

std::string TimeTravel::caller_note() {
  const std::optional<u32> own = playback_.debugger().calls().own_address();
  if (!own || *own == address_of(session().machine().location())) return "";
  const SourceMap& map = *session().program()->map;
  return ", in the call at " + map.short_name_of(map.placement_at(*own)->source);
}

void TimeTravel::cancel_search() {
  if (!search_) return;
  const Moment origin = search_->origin();
  search_.reset();
  go_to(origin);
  playback_.stop(state_before_search_, playback_.reason());
}

}  // namespace curio
