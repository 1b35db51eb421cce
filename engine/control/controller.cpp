#include "engine/control/controller.hpp"

#include <algorithm>

#include "engine/control/stepping.hpp"
#include "engine/host/streams.hpp"
#include "engine/programs/running/debug_options.hpp"

namespace curio {
namespace {

template <class... Kinds>
bool is_any_of(const Command& command) {
  return (std::holds_alternative<Kinds>(command) || ...);
}

}  // namespace

Controller::Controller(const Catalog& catalog, std::function<Clock::time_point()> clock)
    : pacer_(std::move(clock)),
      loader_(catalog, playback_, reload_replay_),
      save_states_(*catalog.locks, playback_, loader_) {
  playback_.debugger().breakpoints().on_log = [this](const std::string& line) {
    debug_views_.log.add_from_breakpoint(line, playback_.session().now());
    if (debug_client() == nullptr) return;
    forward_output();
    debug_client()->on_log(line);
  };
}

std::vector<Notice> Controller::startup_notices() const {
  return has_program() ? playback_.session().effects().notices : std::vector<Notice>();
}

void Controller::run_guarded(const std::function<void()>& action) {
  const u64 old_open_count = loader_.open_count();
  try {
    action();
  } catch (const std::bad_alloc&) {
    announce("out of memory", Notice::Kind::Failure);
    if (is_running(state())) playback_.enter(RunState::Paused);
  } catch (const std::exception& error) {
    announce(error.what(), Notice::Kind::Failure);
  }
  if (!has_program() || loader_.open_count() != old_open_count) save_states_.forget();
  if (!has_program()) return;
  for (Notice& notice : playback_.session().effects().take_notices()) announce(std::move(notice.text), notice.kind);
  forward_output();
}

void Controller::announce(std::string text, Notice::Kind kind) {
  notices_.push_back({kind, std::move(text)});
  if (debug_client() != nullptr) debug_client()->on_notice(notices_.back());
}

void Controller::forward_output() {
  std::string& output = playback_.session().effects().output;
  if (debug_client() != nullptr && !output.empty()) debug_client()->on_output(output);
  output.clear();
  if (const std::string text = playback_.take_hidden_text(); on_hidden_text && !text.empty()) on_hidden_text(text);
}

void Controller::open_paused(const LaunchOptions& launch, Program loaded) {
  interrupt();
  loader_.open(launch, std::move(loaded));
  save_states_.forget();
  handle(command::Pause{});
}

void Controller::interrupt() {
  time_travel_.cancel_search();
  reload_replay_.cancel();
}

void Controller::handle(const Command& command) {
  using namespace command;
  if (!has_program() && !is_any_of<Open, Close, Hold, SetSpeed, SetReplayOnSave, ShowDebugger, Send>(command)) return;
  const bool passive = is_any_of<Send, SetSpeed, SetReplayOnSave, Hold>(command);
  run_guarded([&] {
    if (!passive && !is_any_of<ShowDebugger>(command)) interrupt();
    std::visit([this](const auto& alternative) { on(alternative); }, command);
  });
  view_changed_ = view_changed_ || !passive;
}

bool Controller::work_slice() {
  const RunState before = state();
  if (before == RunState::Searching) {
    if (std::optional<std::string> failure = time_travel_.search_slice()) announce(std::move(*failure));
    return true;
  }
  if (before == RunState::Replaying) {
    reload_replay_.run_slice();
  } else if (before == RunState::Rewinding && pacer_.frame_is_due()) {
    time_travel_.rewind_frame();
  } else if (is_running(before) && pacer_.frame_is_due()) {
    playback_.run_slice();
  } else {
    return false;
  }
  if (state() == RunState::Faulted) time_travel_.explain_fault();
  return true;
}

void Controller::work() {
  constexpr std::chrono::milliseconds longest_turn(4);
  pacer_.begin_turn();
  run_guarded([&] {
    if (loader_.poll_for_changes(pacer_.now())) {
      time_travel_.cancel_search();
      view_changed_ = true;
      loader_.apply_changes();
      if (debug_client() != nullptr) return;  // The client has breakpoints to set before the new code runs.
    }
    const Clock::time_point deadline = pacer_.read_clock() + longest_turn;
    while (work_slice() && pacer_.read_clock() < deadline) {
    }
  });
}

std::optional<Clock::time_point> Controller::next_work() const {
  if (state() == RunState::Empty || is_stopped(state())) return loader_.next_poll(pacer_.now());
  const Clock::time_point due = is_searching_or_replaying(state()) ? pacer_.now() : pacer_.next_frame();
  return std::min(due, loader_.next_poll(pacer_.now()).value_or(due));
}

Timeline* Controller::settled_timeline() {
  interrupt();
  return playback_.timeline();
}

ExitStatus Controller::write_results(const LaunchOptions& launch, std::vector<std::string> errors) {
  loader_.stop_compiling();  // After the loss of a display, no destructor would stop the compiler.
  Timeline* const timeline = settled_timeline();
  std::ranges::move(write_debug_outputs(launch, playback_.debugger(), timeline), std::back_inserter(errors));
  if (timeline == nullptr) {
    for (const std::string& error : errors) print_message(error);
    return errors.empty() ? Success : Refused;
  }
  const ExitStatus result = curio::write_results(launch, timeline->session(), status(), std::move(errors));
  if (status() == Status::Fault) print_message(explain_fault(*timeline));
  return result;
}

std::optional<View> Controller::take_view() {
  const bool showable = has_program() && !is_searching_or_replaying(state());
  if (state() == RunState::Replaying) {
    view_.replayed = {playback_.session().now().frame, reload_replay_.destination_frame()};
    view_changed_ = true;
  }
  if (std::exchange(view_.searched, time_travel_.percent_searched()) != time_travel_.percent_searched())
    view_changed_ = true;
  Debugger& debugger = playback_.debugger();
  if (showable && presenter_.refresh(playback_.session().machine(), pacer_.now())) {
    view_changed_ =
        view_changed_ || view_.picture != presenter_.picture() || debugger.is_open() || state() == RunState::Rewinding;
  }
  const bool playback_changed = playback_.fill_view(view_);
  if (!std::exchange(view_changed_, false) && !playback_changed) return std::nullopt;
  view_.picture = presenter_.picture();
  view_.lines_back = presenter_.lines_back();
  view_.source_errors = loader_.source_errors();
  view_.open_count = loader_.open_count();
  view_.undo = save_states_.undo_label();
  if (!has_program()) view_.debug = nullptr;
  if (!showable) return view_;
  if (debugger.is_open() && debugger.lacks_trail() && is_stopped(state())) time_travel_.recall_recent_steps();
  Timeline& timeline = *playback_.timeline();
  view_.now = timeline.session().now();
  view_.first = timeline.history().first();
  view_.last = timeline.session().frontier();
  view_.shows_console = timeline.session().machine().console() != nullptr;
  view_.debug = debugger.is_open() ? debug_views_.make(debugger, is_stopped(state()), pacer_.now()) : nullptr;
  return view_;
}

void Controller::on(const command::Open& command) {
  try {
    loader_.open_or_show_errors(command.launch);
  } catch (const UnknownMachine&) {
    announce(command.launch.request.file, Notice::Kind::WhichMachine);
  }
}

void Controller::on(command::Close /*command*/) { loader_.close(); }
void Controller::on(command::Reset /*command*/) { save_states_.reset_machine(); }

void Controller::on(command::Pause /*command*/) {
  if (!is_stopped(state()) || (state() == RunState::Paused && !playback_.stays_paused()))
    playback_.stop(RunState::Paused);
}

void Controller::on(command::Resume command) { playback_.resume(command.user_takes_over); }
void Controller::on(command::Hold command) { playback_.hold(command.held); }
void Controller::on(command::SetSpeed command) { pacer_.set_speed(command.factor); }

void Controller::on(command::SetReplayOnSave command) { reload_replay_.also_while_running = command.on; }

void Controller::on(const command::Send& command) {
  if (command.event.kind == InputEvent::Kind::Type && presenter_.lines_back() != 0)
    on(command::Scroll{-presenter_.lines_back()});
  playback_.send(command.event);
}

void Controller::on(command::Scroll command) { presenter_.scroll(playback_.session().machine(), command.lines_back); }
void Controller::on(command::Rewind command) { time_travel_.rewind(command.held); }
void Controller::on(command::Seek command) { time_travel_.seek(command.frame); }
void Controller::on(const command::GoTo& command) { time_travel_.visit(command); }
void Controller::on(const command::Save& command) { announce(save_states_.save(command)); }
void Controller::on(const command::LoadState& command) { announce(save_states_.load(command.file)); }

void Controller::on(command::UndoState /*command*/) {
  if (!save_states_.undo_label().empty()) announce(save_states_.undo());
}

void Controller::on(command::ShowDebugger command) {
  const bool opens = command.open && !playback_.debugger().is_open();
  playback_.debugger().set_open(command.open);
  if (!command.open) playback_.sound().audition(nullptr);
  if (!opens || !has_program() || is_searching_or_replaying(state())) return;
  if (is_stopped(state())) time_travel_.recall_recent_steps();
  debug_views_.opened(debug_views_.snapshot());
}

void Controller::on(command::Move move) {
  using enum command::Move;
  Debugger& debugger = playback_.debugger();
  if (!debugger.context().is_c()) move = move_in_assembly(move);
  if ((move == StepOut || move == StepBackOut) && !debugger.calls().may_be_in_call()) {
    announce("There is no call to step out of");
  } else if (command::goes_backwards(move)) {
    time_travel_.move_back(move);
  } else {
    move_forwards(playback_, move);
  }
}

void Controller::on(command::RunTo command) {
  playback_.debugger().begin_move_to(command.address);
  playback_.debugger().step_state.begin_move(playback_.session(), StepState::Arrival::ByLine);
  playback_.start();
}

void Controller::on(const command::WhoWrote& command) { time_travel_.find_write(command); }
void Controller::on(command::WhoDrew command) { time_travel_.find_drawing(command.pixel); }
void Controller::on(const command::FindWrites& command) { time_travel_.find_all_writes(command); }
void Controller::on(const Breakpoint& breakpoint) { playback_.debugger().set_breakpoint(breakpoint); }
void Controller::on(command::RemoveBreakpoint command) { playback_.debugger().remove_breakpoint(command.id); }

void Controller::on(const Edit& edit) {
  const Unit unit = playback_.session().program()->type->unit;
  if (edit.target == "memory" && edit.value > largest_value(unit))
    throw Error("{} does not fit in a {}", edit.value, name_of(unit));
  playback_.session().edit(edit);
  if (state() == RunState::Faulted) playback_.stop(RunState::Paused);
  presenter_.invalidate();
}

void Controller::on(command::SetProfiling command) {
  playback_.debugger().set_profiling(command.on);
  debug_views_.invalidate();
}

}  // namespace curio
