#include "engine/control/playback.hpp"

#include <algorithm>

#include "engine/base/text.hpp"
#include "engine/debug/c/names.hpp"
#include "engine/debug/faults.hpp"
#include "engine/hardware/card/card.hpp"
#include "engine/programs/formats/cartridge.hpp"
#include "engine/runtime/history/initial_state.hpp"
#include "engine/runtime/history/save_state.hpp"
#include "engine/toolchain/lowering/exit_record.hpp"

namespace curio {

void Playback::begin(std::unique_ptr<Session> fresh, bool same_program, const LaunchOptions& launch) {
  const bool paused = same_program && stays_paused() && debugger_.is_in_use() && !at_breakpoint_;
  // A player who has joined by pressing a key stays for a loaded state or a replay, but not for a new start.
  const bool play_goes_on = timeline_ && same_program && (fresh->now() != Moment{} || fresh->is_in_reload_replay());
  for (u8 player = 1; player < player_count; ++player) {
    if (is_connected_[player] || (play_goes_on && session().live_input().held().joined[player]))
      fresh->send(InputEvent::join(player));
  }
  timeline_ = std::make_unique<Timeline>(std::move(fresh), timeline_options_for(launch, History::usual_budget));
  debugger_.attach(session(), same_program);
  if (!same_program) debugger_.set_breakpoint({.kind = Breakpoint::Kind::Fault});
  const Program& program = *session().program();
  unpaced_ = launch.unpaced || (program.cartridge && program.cartridge->game.unpaced && !program.request.options.clock);
  if (!launch.audio.empty()) record_sound(session());
  needs_speaker_ = false;
  sound_.audition(nullptr);
  pacer_.forget_rates();
  presenter_.begin();
  debug_views_.begin(session().machine());
  session().on_future_dropped = [this] { debug_views_.drop_future(session().now()); };
  session().hidden_text.emplace([this](std::string_view text, Moment moment) {
    debug_views_.log.add_printed(text, moment);
    if (!session().is_in_reload_replay()) hidden_text_ += text;
  });
  stop(RunState::Paused);
  if (!paused) start();
}

void Playback::close() {
  timeline_.reset();
  sound_.audition(nullptr);
  sound_.silence();
  presenter_ = {};
  debug_views_ = {};
  state_ = RunState::Empty;
  reason_.clear();
  runs_after_hold_ = finished_ = false;
}

void Playback::send(const InputEvent& event) {
  if (event.kind == InputEvent::Kind::Join) is_connected_[event.player] = true;
  if (event.kind == InputEvent::Kind::Leave) is_connected_[event.player] = false;
  if (timeline_) session().send(event);
}

void Playback::start(u64 pause_at_frame) {
  if (session().machine().halted) return;
  state_ = held_ ? RunState::Paused : RunState::Running;
  runs_after_hold_ = held_;
  reason_.clear();
  at_breakpoint_ = false;
  pause_at_frame_ = pause_at_frame;
  sound_.audition(nullptr);
  pacer_.restart();
}

void Playback::run_to_entry() {
  const SourceMap* const map = session().program()->map.get();
  if (map == nullptr) return;
  if (map->c) {
    if (session().now() != Moment()) return;
    for (const u32 entry : c::entries_of(*map->c, "main")) {
      debugger_.begin_move_to(entry);
      start();
    }
    return;
  }
  if (map->is_own_code(address_of(session().machine().location()))) return;
  debugger_.begin_move(goal_of_next_own_code(session()), timeline_->history());
  start();
}

void Playback::resume(bool user_takes_over) {
  if (is_running(state_)) return;
  if (user_takes_over) session().live_input().user_takes_over = true;
  if (!timeline_->has_limits() && timeline_->is_at_end()) session().recording_end.reset();
  debugger_.begin_move();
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
  finished_ = timeline_->has_limits() && (state != RunState::Paused || timeline_->is_at_end());
  ++stops_;
  sound_.silence();
  session().effects().store_saved_data();
  at_breakpoint_ = runs_after_hold_ = false;
  debug_views_.stopped(debugger_.is_open() ? debug_views_.snapshot() : nullptr);
  presenter_.invalidate();
}

void Playback::stop_at_halt_or_fault(Step outcome, std::string_view more) {
  stop(RunState::Faulted, outcome == Step::Fault ? FaultReport(session(), debugger_.calls()).for_window() : "");
  reason_ += more;
}

void Playback::enter(RunState state) {
  state_ = state;
  sound_.silence();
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
  if (timeline_->is_at_end()) return stop(RunState::Paused, timeline_->has_limits() ? "" : "The recording ends here");
  const Moment before = session().now();
  const Clock::time_point start = pacer_.read_clock();
  const Debugger::Result result = debugger_.advance(timeline_->bound().step);
  timeline_->ran(pacer_.read_clock() - start);

  if (session().now().frame != before.frame) end_frame(result.step);
  presenter_.ran(session().machine(), pacer_.now());
  if (is_halt_or_fault(result.step)) {
    stop_at_halt_or_fault(result.step);
  } else if (result.pause || session().now().frame >= pause_at_frame_) {
    stop(RunState::Paused, result.pause.value_or(""));
  }
  if (!result.at_breakpoint) return;
  at_breakpoint_ = true;
  request_debugger();
}

void Playback::end_frame(Step outcome) {
  const Machine& machine = session().machine();
  pacer_.frame_ended(speed_of_frame(outcome));
  pacer_.measure(machine.time.steps, outcome, session().last_frame().load);
  sound_.push(session().last_frame().chord);
  // Opening a speaker takes a while, so a program that can play tunes has one before its first note.
  const bool has_voices = machine.card() != nullptr && machine.card()->is_unlocked();
  needs_speaker_ = needs_speaker_ || has_voices || !session().last_frame().chord.is_silent();
  state_ = machine.blocked ? RunState::Waiting : RunState::Running;
  presenter_.frame_ended(machine, outcome, pacer_.now(), pacer_.speed() != 1 || unpaced_);
  if (!timeline_->trim_history()) return;
  // A recording that the user saves later must start from here.
  session().initial_state = initial_state_from(machine, encode_state(session()));
  session().effects().notify("The recorded input filled its share of memory, so history starts again from here");
}

double Playback::speed_of_frame(Step outcome) const {
  const double chosen = pacer_.speed();
  if (session().machine().blocked && chosen == 0) return 1;  // A wait for input must not spin.
  if (unpaced_ && !waits(outcome)) return 0;
  return chosen;
}

Status Playback::status() const {
  std::optional<Status> cause;
  if (state_ == RunState::Faulted) {
    cause = Status::Fault;
  } else if (at_breakpoint_) {
    cause = Status::Breakpoint;
  } else if (session().machine().blocked && !timeline_->is_at_end()) {
    cause = Status::Waiting;
  }
  return timeline_->status(cause);
}

bool Playback::fill_view(View& view) const {
  const bool sounds = needs_speaker_ && is_running(state_);
  const bool measured = state_ == RunState::Running && view.rates != pacer_.rates();
  const KeyboardUse keyboard = timeline_ ? session().machine().input.keyboard_use() : KeyboardUse();
  const bool changed =
      view.state != state_ || view.stops != stops_ || view.sounds != sounds || measured || view.keyboard != keyboard;
  // The view's program must match its picture, which a replay leaves as it was.
  if (state_ != RunState::Replaying) view.program = timeline_ ? session().program() : nullptr;
  view.state = state_;
  view.reason = reason_;
  view.sounds = sounds;
  view.keyboard = keyboard;
  view.rates = pacer_.rates();
  view.stops = stops_;
  view.debugger_requests = debugger_requests_;
  view.finished = finished_;
  return changed;
}

}  // namespace curio
