#include "engine/control/playback.hpp"

#include <algorithm>

#include "engine/base/text.hpp"
#include "engine/debug/faults.hpp"
#include "engine/hardware/card/card.hpp"
#include "engine/programs/formats/cartridge.hpp"
#include "engine/toolchain/lowering/exit_record.hpp"

namespace curio {

void Playback::begin(std::unique_ptr<Run> run, bool same_program, const LaunchOptions& launch) {
  const bool paused = same_program && stays_paused() && debugger_.is_in_use() && !at_breakpoint_;
  run_ = std::move(run);
  debugger_.attach(session(), same_program);
  if (!same_program) debugger_.set_breakpoint({.kind = Breakpoint::Kind::Fault});
  stop_condition_ = StopCondition(launch, session());
  const Program& program = *session().program();
  unpaced_ = launch.unpaced || (program.cartridge && program.cartridge->game.unpaced && !program.request.options.clock);
  records_ = !launch.record.empty();
  if (!launch.audio.empty()) session().record_sound();
  sounds_ = false;
  pacer_.forget_rates();
  presenter_.begin();
  debug_views_ = {};
  stop(RunState::Paused);
  if (!paused) start();
}

void Playback::close() {
  run_.reset();
  sound_.hush();
  presenter_ = {};
  debug_views_ = {};
  state_ = RunState::Empty;
  reason_.clear();
  runs_after_hold_ = finished_ = false;
}

void Playback::start(u64 pause_at_frame) {
  if (session().machine().halted) return;
  state_ = held_ ? RunState::Paused : RunState::Running;
  runs_after_hold_ = held_;
  reason_.clear();
  at_breakpoint_ = false;
  pause_at_frame_ = pause_at_frame;
  pacer_.restart();
}

void Playback::resume(bool play_on) {
  if (is_running(state_)) return;
  if (play_on) session().play_on();
  if (!stop_condition_.has_limits() && stop_condition_.status(session())) session().recording_end.reset();
  debugger_.set_off();
  start();
}

void Playback::stop(RunState state, std::string reason) {
  if (session().machine().halted) {
    state = RunState::Halted;
    const std::optional<i32> code = lowering::exit_code_of(session().machine());
    reason = fmt::format("The program {} after {} steps", code ? fmt::format("ended with code {}", *code) : "halted",
                         with_commas(session().now().step));
  }
  debugger_.step_state.stopped(session());
  state_ = state;
  reason_ = std::move(reason);
  finished_ = stop_condition_.has_limits() && (state != RunState::Paused || stop_condition_.status(session()));
  ++stops_;
  sound_.hush();
  session().store_saved_data();
  at_breakpoint_ = runs_after_hold_ = false;
  debug_views_.stopped(debugger_.is_open() ? run_->snapshot() : nullptr);
  presenter_.outdate();
}

void Playback::stop_for(Step outcome, std::string_view more) {
  stop(RunState::Faulted, outcome == Step::Fault ? FaultReport(session(), debugger_.calls()).for_window() : "");
  reason_ += more;
}

void Playback::enter(RunState state) {
  state_ = state;
  sound_.hush();
  if (state != RunState::Rewinding) return;
  reason_.clear();
  pacer_.restart();
}

void Playback::hold(bool held) {
  held_ = held;
  if (held && is_running(state_)) {
    stop(RunState::Paused);
    runs_after_hold_ = true;
  } else if (!held && std::exchange(runs_after_hold_, false)) {
    start(pause_at_frame_);
  }
}

void Playback::run_slice() {
  if (stop_condition_.status(session()))
    return stop(RunState::Paused, stop_condition_.has_limits() ? "" : "The recording ends here");
  const Moment before = session().now();
  const Clock::time_point start = pacer_.read_clock();
  const Debugger::Result result = debugger_.advance(stop_condition_.bound(session()).step);
  run_->history().ran(pacer_.read_clock() - start);

  if (session().now().frame != before.frame) end_frame(result.step);
  presenter_.ran(session().machine(), pacer_.now());
  if (result.step == Step::Fault || result.step == Step::Halt) {
    stop_for(result.step);
  } else if (result.pause || session().now().frame >= pause_at_frame_) {
    stop(RunState::Paused, result.pause.value_or(""));
  }
  if (!result.at_breakpoint) return;
  at_breakpoint_ = true;
  request_debugger();
}

void Playback::end_frame(Step outcome) {
  const Machine& machine = session().machine();
  const double speed = pacer_.speed();
  pacer_.frame_ended(machine.blocked && speed == 0 ? 1 : !waits(outcome) && unpaced_ ? 0 : speed);
  pacer_.measure(machine.time.steps, outcome, session().last_load());
  sound_.push(session().last_chord());
  // Opening a speaker takes a while, so a program that can play tunes has one before its first note.
  const bool has_voices = machine.card() != nullptr && machine.card()->is_unlocked();
  sounds_ = sounds_ || has_voices || !std::ranges::all_of(session().last_chord(), &Part::is_silent);
  state_ = machine.blocked ? RunState::Waiting : RunState::Running;
  presenter_.frame_ended(machine, outcome, pacer_.now(), speed != 1 || unpaced_);
  if (!records_) run_->limit_journal();
}

Status Playback::status() const {
  if (state_ == RunState::Halted) return Status::Halted;
  if (state_ == RunState::Faulted) return Status::Fault;
  if (at_breakpoint_) return Status::Breakpoint;
  return stop_condition_.status(session()).value_or(session().machine().blocked ? Status::Waiting : Status::Limit);
}

bool Playback::describe(View& view) const {
  const bool sounds = sounds_ && is_running(state_);
  const bool measured = state_ == RunState::Running && view.rates != pacer_.rates();
  const bool changed = view.state != state_ || view.stops != stops_ || view.sounds != sounds || measured;
  if (state_ != RunState::Replaying) view.program = run_ ? session().program() : nullptr;  // It goes with the picture.
  view.state = state_;
  view.reason = reason_;
  view.sounds = sounds;
  view.rates = pacer_.rates();
  view.stops = stops_;
  view.debugger_requests = debugger_requests_;
  view.finished = finished_;
  return changed;
}

}  // namespace curio
