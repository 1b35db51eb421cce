#include "engine/control/time_travel.hpp"

#include <algorithm>

#include "engine/control/stepping.hpp"
#include "engine/debug/c_accesses.hpp"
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

// In C, the debugger shows variables rightly only at the start of a RISC-V instruction.
void TimeTravel::visit(const command::GoTo& command) {
  if (command.moment.step != 0 && command.moment.step < history().first().step)
    throw Error("That was before history began");
  history().seek(command.moment);
  Moment target = session().now();
  if (playback_.debugger().context().is_c() && target.step < session().frontier().step) {
    const u64 start = c::start_of_access(session(), history().retrace({0, target.step + 1}, Probe::trail_length));
    if (start != target.step) target = {0, start};
  }
  go_to(target);
  const std::optional<u32> own = playback_.debugger().calls().own_address();
  const bool is_in_library = own && *own != address_of(session().machine().location());
  playback_.stop(RunState::Paused, command.reason.empty() ? "" : command.reason + caller_note());
  if (!command.leaves_library || !is_in_library) return;
  const auto is_the_call = [call = *own](Location executed, u32 /*next*/) {
    return address_of(executed) == call ? ReverseMatch::Final : ReverseMatch::No;
  };
  start_search().for_goal(is_the_call, command.reason, "The call was made before history began");
}

void TimeTravel::recall_recent_steps() {
  playback_.debugger().take_trail(history().return_to(session().time(), Probe::trail_length));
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

void TimeTravel::find_all_writes(const command::FindWrites& command) {
  DebugContext context = playback_.debugger().context();
  context.frame = command.frame;
  auto search =
      std::make_unique<ValueSearch>(session(), history(), playback_.debugger().calls(), command.expression, context);
  begin_searching();
  value_search_ = std::move(search);
}

std::optional<int> TimeTravel::percent_searched() const {
  return value_search_ ? std::optional(static_cast<int>(100 * value_search_->progress())) : std::nullopt;
}

void TimeTravel::begin_searching() {
  time_before_search_ = session().time();
  state_before_search_ = playback_.state();
  playback_.enter(RunState::Searching);
}

Search& TimeTravel::start_search(Purpose purpose) {
  purpose_ = purpose;
  begin_searching();
  return search_.emplace(session(), history());
}

std::optional<std::string> TimeTravel::search_slice() {
  if (value_search_) {
    if (!value_search_->work()) return std::nullopt;
    debug_views_.value_history = std::make_shared<ValueHistory>(std::move(value_search_->result()));
    cancel_search();
    return std::nullopt;
  }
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
  if (!search_ && !value_search_) return;
  const bool keeps_stop = value_search_ && is_stopped(state_before_search_);
  search_.reset();
  value_search_.reset();
  Debugger& debugger = playback_.debugger();
  const Probe recent = history().return_to(time_before_search_, debugger.is_open() ? Probe::trail_length : 0);
  debugger.note_seek();
  debugger.take_trail(recent);
  // A new stop would forget the chosen call, the macro that was entered, and which values have changed.
  if (keeps_stop) return playback_.enter(state_before_search_);
  playback_.stop(is_stopped(state_before_search_) ? state_before_search_ : RunState::Paused, playback_.reason());
}

}  // namespace curio
