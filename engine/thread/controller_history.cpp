
#include "engine/thread/controller.hpp"

namespace curio {

void Controller::go_to(Moment target) {
  const u64 lead = debugger_.is_open() ? Probe::trail_length : 0;
  run_->history().seek(lead == 0 ? target : Moment{0, target.step - std::min(target.step, lead)});
  debugger_.retrace(target);
}

void Controller::on(command::Rewind order) {
  if (order.held == (state() == RunState::Rewinding)) return;
  if (order.held) {
    resume_after_rewind_ = state() != RunState::Paused;
    view_.state = RunState::Rewinding;
    view_.reason.clear();
    restart_clock();
    return;
  }
  stop(RunState::Paused);
  if (resume_after_rewind_) on(command::Resume{});
}

void Controller::rewind_frame() {
  constexpr u64 frames_at_a_time = 2;
  const Moment before = session().now();
  run_->history().seek({before.frame - std::min(before.frame, frames_at_a_time), 0});
  debugger_.moved();
  pacer_.frame_ended(now_, 1);
  picture_stale_ = picture_stale_ || session().now() != before;
}

void Controller::on(command::Seek order) {
  const Moment last = session().frontier();
  run_->history().seek(order.frame >= last.frame && order.frame != 0 ? last : Moment{order.frame, 0});
  debugger_.moved();
  stop(RunState::Paused);
}

void Controller::on(command::Move order) {
  using enum command::Move;
  const Moment now = session().now();
  if (order >= StepBack && now.step == run_->history().first().step)
    return stop(RunState::Paused, "This is the start of history");
  if (order == ReverseContinue) {
    start_search().for_breakpoint(debugger_);
    search_ends_at_start_ = true;
  } else if (order >= StepBack) {
    order == StepBack ? go_to({0, now.step - 1}) : step_back_over();
    if (!search_) stop(RunState::Paused);
  } else if (order == StepOut && session().machine().call_stack(1).empty() &&
             (!view_.program->map || view_.program->map->calls.empty())) {
    notices_.push_back({Notice::Kind::News, "There is no call to step out of"});
  } else {
    debugger_.set_off(order == Step        ? goal_of_step()
                      : order == StepOut   ? goal_of_step_out(session())
                      : order == NextFrame ? nullptr
                                           : goal_of_step_over(session(), order == StepOverLine));
    start_running();
    if (order == NextFrame) pause_at_frame_ = now.frame + 1;
  }
}

void Controller::step_back_over() {
  const Machine& machine = session().machine();
  const u32 resume = address_of(machine.location());
  const u64 depth = machine.call_depth();
  go_to({0, session().now().step - 1});
  const std::vector<CallFrame> calls = machine.call_stack(1);
  const Flow flow = session().instruction_at(machine.location()).flow;
  if ((flow == Flow::Return || flow == Flow::ReturnOrNext) && machine.call_depth() > depth && !calls.empty()) {
    return start_search().for_call(calls[0].call, depth);
  }
  if (!view_.program->map) return;
  for (const MacroCall& call : view_.program->map->calls) {
    if (call.resume == resume) return start_search().for_call(call.start, unlimited);
  }
}

void Controller::on(command::RunTo order) {
  debugger_.set_off_to(order.address);
  start_running();
}

void Controller::on(command::WhoWrote order) { start_search().for_write(order.address); }

void Controller::on(command::WhoDrew order) {
  const Machine& machine = session().machine();
  if (!machine.screen_size().contains(order.pixel)) return;
  const std::optional<PixelSource> source = machine.pixel_source(order.pixel, view_.lines_back);
  if (!source) return;
  if (source->region == &machine.memory()) return start_search().for_write(static_cast<u32>(source->index));
  start_search().for_change(*source);
}

Search& Controller::start_search() {
  search_ends_at_start_ = false;
  state_before_search_ = is_stopped(state()) ? state() : RunState::Paused;
  view_.state = RunState::Searching;
  return search_.emplace(session(), run_->history());
}

void Controller::search_slice() {
  Search& search = search_.value();
  if (!search.work()) return;
  const auto found = search.found();
  const std::string failure = search.failure();
  if (!found && !search_ends_at_start_) {
    notices_.push_back({Notice::Kind::News, failure});
    return give_up_search();
  }
  search_.reset();
  go_to(found ? Moment{0, found->first} : run_->history().first());
  stop(RunState::Paused, found ? found->second : failure);
}

void Controller::give_up_search() {
  if (!search_) return;
  const Moment origin = search_->origin();
  search_.reset();
  go_to(origin);
  stop(state_before_search_, view_.reason);
}

}  // namespace curio
