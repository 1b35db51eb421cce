#include "engine/thread/time_travel.hpp"

#include <algorithm>

namespace curio {

void TimeTravel::rewind(bool held) {
  if (held == (playback_.state() == RunState::Rewinding)) return;
  if (held) {
    resumes_after_rewind_ = !playback_.stays_paused();
    return playback_.enter(RunState::Rewinding);
  }
  playback_.stop(RunState::Paused);
  if (resumes_after_rewind_) playback_.resume(/*play_on=*/true);
}

void TimeTravel::rewind_frame() {
  if (history().rewind()) pictures_.outdate();
  playback_.debugger().moved();
  pacer_.frame_ended(1);
}

void TimeTravel::seek(u64 frame) {
  const Moment last = session().frontier();
  history().seek(frame >= last.frame && frame != 0 ? last : Moment{frame, 0});
  playback_.debugger().moved();
  playback_.stop(RunState::Paused);
}

void TimeTravel::move_back(command::Move how) {
  const u64 step = session().now().step;
  if (step == history().first().step) return playback_.stop(RunState::Paused, "This is the start of history");
  if (how == command::Move::ReverseContinue) {
    start_search().for_breakpoint(playback_.debugger());
    search_ends_at_start_ = true;
    return;
  }
  how == command::Move::StepBack ? go_to({0, step - 1}) : step_back_over();
  if (!search_) playback_.stop(RunState::Paused);
}

void TimeTravel::go_to(Moment target) {
  const u64 lead = playback_.debugger().is_open() ? Probe::trail_length : 0;
  history().seek(lead == 0 ? target : Moment{0, target.step - std::min(target.step, lead)});
  playback_.debugger().retrace(target);
}

void TimeTravel::step_back_over() {
  const Machine& machine = session().machine();
  const u32 resume = address_of(machine.location());
  const u64 depth = machine.call_depth();
  go_to({0, session().now().step - 1});
  const std::vector<CallFrame> calls = machine.call_stack(1);
  const Flow flow = session().instruction_at(machine.location()).flow;
  if ((flow == Flow::Return || flow == Flow::ReturnOrNext) && machine.call_depth() > depth && !calls.empty())
    return start_search().for_call(calls[0].call, depth);
  if (!session().program()->map) return;
  for (const MacroCall& call : session().program()->map->calls) {
    if (call.resume == resume) return start_search().for_call(call.start, unlimited);
  }
}

void TimeTravel::find_write(u32 address) { start_search().for_write(address); }

void TimeTravel::find_drawing(Point pixel) {
  const Machine& machine = session().machine();
  if (!machine.screen_size().contains(pixel)) return;
  const std::optional<PixelSource> source = machine.pixel_source(pixel, pictures_.lines_back());
  if (!source) return;
  if (source->region == &machine.memory()) return find_write(static_cast<u32>(source->index));
  start_search().for_change(*source);
}

Search& TimeTravel::start_search() {
  search_ends_at_start_ = false;
  state_before_search_ = is_stopped(playback_.state()) ? playback_.state() : RunState::Paused;
  playback_.enter(RunState::Searching);
  return search_.emplace(session(), history());
}

std::optional<std::string> TimeTravel::search_slice() {
  Search& search = search_.value();
  if (!search.work()) return std::nullopt;
  const auto found = search.found();
  std::string failure = search.failure();
  if (!found && !search_ends_at_start_) {
    give_up_search();
    return failure;
  }
  search_.reset();
  go_to(found ? Moment{0, found->first} : history().first());
  playback_.stop(RunState::Paused, found ? found->second : failure);
  return std::nullopt;
}

void TimeTravel::give_up_search() {
  if (!search_) return;
  const Moment origin = search_->origin();
  search_.reset();
  go_to(origin);
  playback_.stop(state_before_search_, playback_.reason());
}

}  // namespace curio
