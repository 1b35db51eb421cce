#include "engine/thread/controller.hpp"

#include "engine/base/text.hpp"
#include "engine/devices/card.hpp"
#include "engine/devices/console.hpp"

namespace curio {

using namespace std::chrono_literals;

void Controller::guarded(const std::function<void()>& action) {
  try {
    action();
  } catch (const std::bad_alloc&) {
    notices_.push_back({Notice::Kind::Failure, "out of memory"});
    if (is_running(state())) view_.state = RunState::Paused;
  } catch (const std::exception& error) {
    notices_.push_back({Notice::Kind::Failure, error.what()});
  }
  if (!run_) return;
  for (std::string& text : std::exchange(session().notices, {})) {
    notices_.push_back(
        {std::exchange(session().lost_image, false) ? Notice::Kind::Failure : Notice::Kind::News, std::move(text)});
  }
  session().output.clear();
}

void Controller::handle(const Command& command) {
  const bool passive =
      std::holds_alternative<command::Send>(command) || std::holds_alternative<command::SetSpeed>(command);
  const bool needs_no_run =
      std::holds_alternative<command::Open>(command) || std::holds_alternative<command::Close>(command) ||
      std::holds_alternative<command::SetSpeed>(command) || std::holds_alternative<command::ShowDebugger>(command);
  if (!run_ && !needs_no_run) return;
  guarded([&] {
    if (!passive) give_up_search();
    std::visit([this](const auto& order) { on(order); }, command);
  });
  view_changed_ = view_changed_ || !passive;
}

void Controller::work() {
  constexpr auto longest_turn = 4ms;
  now_ = clock_();
  guarded([&] {
    if (watcher_.changed(now_)) reload();
    const Clock::time_point deadline = clock_() + longest_turn;
    do {
      if (state() == RunState::Searching) {
        search_slice();
      } else if (state() == RunState::Rewinding && now_ >= pacer_.next_frame()) {
        rewind_frame();
      } else if (is_running(state()) && now_ >= pacer_.next_frame()) {
        run_slice();
      } else {
        break;
      }
    } while (clock_() < deadline);
  });
}

std::optional<Clock::time_point> Controller::next_work() const {
  if (state() == RunState::Empty || is_stopped(state())) return watcher_.next_look();
  const Clock::time_point due = state() == RunState::Searching ? now_ : pacer_.next_frame();
  return std::min(due, watcher_.next_look().value_or(due));
}

void Controller::start_running() {
  if (session().machine().halted) return;
  view_.state = RunState::Running;
  view_.reason.clear();
  at_breakpoint_ = false;
  pause_at_frame_ = unlimited;
  restart_clock();
}

void Controller::stop(RunState state, std::string reason) {
  if (session().machine().halted) {
    state = RunState::Halted;
    reason = fmt::format("The program halted after {} steps", with_commas(session().now().step));
  }
  view_.state = state;
  view_.reason = std::move(reason);
  view_.finished = finish_.has_limits() && (state != RunState::Paused || finish_.status(session()));
  ++view_.stops;
  at_breakpoint_ = false;
  last_stop_ = std::exchange(this_stop_, debugger_.is_open() ? run_->snapshot() : nullptr);
  summarised_at_ = {};
  view_changed_ = picture_stale_ = true;
}

void Controller::run_slice() {
  if (finish_.status(session())) return stop(RunState::Paused, finish_.has_limits() ? "" : "The recording ends here");
  const Moment before = session().now();
  const Clock::time_point start = clock_();
  const Debugger::Result result = debugger_.advance(finish_.bound(session()).step);
  run_->history().ran(clock_() - start);

  if (session().now().frame != before.frame) end_frame(result.step);
  if (now_ - pictured_at_ > 250ms && session().now().step != pictured_step_) picture_stale_ = true;
  if (result.step == Step::Fault) {
    stop(RunState::Faulted, session().fault_message());
  } else if (result.step == Step::Halt || result.pause || session().now().frame >= pause_at_frame_) {
    stop(RunState::Paused, result.pause.value_or(""));
  }
  if (!result.at_breakpoint) return;
  at_breakpoint_ = true;
  ++view_.summons;
}

void Controller::end_frame(Step outcome) {
  const Machine& machine = session().machine();
  const bool ran_out = outcome != Step::Sleep && outcome != Step::Poll && outcome != Step::Block;
  pacer_.frame_ended(now_, machine.blocked && speed_ == 0 ? 1 : ran_out && launch_.unpaced ? 0 : speed_);
  const RunState state = machine.blocked ? RunState::Waiting : RunState::Running;
  const bool changed_state = std::exchange(view_.state, state) != state;
  const bool measured = pacer_.measure(now_, machine.time.now()) && state == RunState::Running;
  const u32 tone = machine.card() != nullptr ? machine.card()->tone() : 0;
  view_changed_ = view_changed_ || changed_state || measured || tone != view_.tone;

  // A program that says when its picture is whole is not shown in the middle of a slow one.
  if (outcome == Step::Sleep) whole_frames_until_ = machine.time.frames + frames_per_second / 4;
  const bool torn = ran_out && machine.time.frames < whole_frames_until_;
  const bool too_soon = now_ - pictured_at_ < 15ms && (speed_ != 1 || launch_.unpaced);
  if (machine.time.steps != pictured_step_ && !torn && !too_soon) picture_stale_ = true;
  if (launch_.record.empty()) run_->limit_journal();
}

void Controller::on(command::Pause /*order*/) {
  if (!is_stopped(state())) stop(RunState::Paused);
}

void Controller::on(command::Resume order) {
  if (is_running(state())) return;
  if (order.play_on) session().play_on();
  if (!finish_.has_limits() && finish_.status(session())) session().ending.reset();
  debugger_.set_off();
  start_running();
}

void Controller::on(command::SetSpeed order) { speed_ = order.factor; }

void Controller::on(const command::Send& order) {
  if (order.event.kind == InputEvent::Kind::Type && view_.lines_back != 0) on(command::Scroll{-view_.lines_back});
  session().send(order.event);
}

void Controller::on(command::Scroll order) {
  const Console* console = session().machine().console();
  view_.lines_back =
      std::clamp(view_.lines_back + order.lines_back, 0, console != nullptr ? console->lines_above() : 0);
  picture_stale_ = true;
}

void Controller::on(command::ShowDebugger order) {
  const bool opens = order.open && !debugger_.is_open();
  debugger_.set_open(order.open);
  if (!opens || !run_) return;
  if (is_stopped(state())) go_to(session().now());  // For the recent instructions.
  last_stop_ = this_stop_ = run_->snapshot();
  summarised_at_ = {};
}

void Controller::on(const Breakpoint& breakpoint) { debugger_.set_breakpoint(breakpoint); }
void Controller::on(command::RemoveBreakpoint order) { debugger_.remove_breakpoint(order.id); }

void Controller::on(const Edit& edit) {
  if (edit.target == "memory" && edit.value > largest_value(view_.program->type->unit)) {
    throw Error("{} does not fit in a {}", edit.value, name_of(view_.program->type->unit));
  }
  session().edit(edit);
  if (state() == RunState::Faulted) stop(RunState::Paused);
  picture_stale_ = true;
}

void Controller::on(command::SetProfiling order) {
  debugger_.set_profiling(order.on);
  summarised_at_ = {};
}

Run* Controller::finish() {
  if (run_) give_up_search();
  return run_.get();
}

Status Controller::status() const {
  if (state() == RunState::Halted) return Status::Halted;
  if (state() == RunState::Faulted) return Status::Fault;
  if (at_breakpoint_) return Status::Breakpoint;
  return finish_.status(session()).value_or(session().machine().blocked ? Status::Waiting : Status::Limit);
}

std::shared_ptr<const DebugView> Controller::debug_view() {
  if (now_ - summarised_at_ > 400ms) {
    summarised_at_ = now_;
    debugger_.refresh_labels();
    profile_ = debugger_.probe().counting()
                   ? std::make_shared<Profile>(profile_of(debugger_.probe(), debugger_.subject()))
                   : nullptr;
  }
  const SharedSnapshot state = run_->snapshot();
  const std::deque<std::string>& log = debugger_.breakpoints().log();
  DebugView view{state,
                 is_stopped(view_.state) && last_stop_ ? last_stop_ : state,
                 debugger_.labels(),
                 debugger_.breakpoints().list(),
                 {log.begin(), log.end()},
                 {},
                 profile_};
  for (size_t back = debugger_.probe().trail_size(); back-- > 0;) view.trail.push_back(debugger_.probe().trail(back));
  return std::make_shared<DebugView>(std::move(view));
}

std::optional<View> Controller::take_view() {
  // A search leaves the machine at moments that mean nothing to the user.
  const bool showable = run_ && !search_;
  if (showable && std::exchange(picture_stale_, false)) {
    const Machine& machine = session().machine();
    Picture picture = view_.lines_back != 0 && machine.console() != nullptr ? machine.console()->draw(view_.lines_back)
                                                                            : machine.draw();
    const bool differs = !view_.picture || picture != *view_.picture;
    if (differs) view_.picture = std::make_shared<Picture>(std::move(picture));
    view_changed_ = view_changed_ || differs || debugger_.is_open() || state() == RunState::Rewinding;
    pictured_step_ = machine.time.steps;
    pictured_at_ = now_;
  }
  if (!std::exchange(view_changed_, false)) return std::nullopt;
  if (showable) {
    const Card* card = session().machine().card();
    view_.now = session().now();
    view_.shows_console = session().machine().console() != nullptr;
    view_.first = run_->history().first();
    view_.last = session().frontier();
    view_.steps_per_second = pacer_.steps_per_second;
    view_.frames_per_second = pacer_.frames_per_second;
    view_.tone = card != nullptr && is_running(state()) ? card->tone() : 0;
    view_.debug = debugger_.is_open() ? debug_view() : nullptr;
  }
  return view_;
}

}  // namespace curio
