#include "engine/debug/debugger.hpp"

#include "engine/debug/c_accesses.hpp"

namespace curio {
namespace {

constexpr const char* pause_request = "The program asked for a pause";

}  // namespace

void Debugger::attach(Session& session, bool same_program) {
  const bool profiling = probe_ && probe_->counting();
  const std::shared_ptr<const SourceMap> old_map = std::exchange(map_, session.program()->map);
  session_ = &session;
  call_profiler_.reset();
  labels_ = map_ ? std::shared_ptr<const Labels>(map_, &map_->labels) : std::make_shared<Labels>();
  refresh_labels();
  probe_ = std::make_unique<Probe>(session.machine().memory().size());
  probe_->set_counting(profiling);
  if (!same_program) breakpoints_.clear();
  breakpoints_.carry_over(old_map.get(), context());
  goal_.reset();
  calls_.emplace(session);
  step_state = {};
  destination_.reset();
  lacks_trail_ = false;
  restart_call_profiler();
}

void Debugger::refresh_labels() {
  Labels names = session_->machine().labels_in_memory();
  if (names.empty()) return;
  if (map_) names.insert(map_->labels.begin(), map_->labels.end());
  if (names == *labels_) return;
  labels_ = std::make_shared<Labels>(std::move(names));
  if (!call_profiler_) return;
  call_profiler_->relabel(*labels_);
  mark();
}

void Debugger::mark() {
  probe_->clear_marks();
  breakpoints_.mark(*probe_);
  if (destination_) probe_->mark(*destination_, 1, mask_of(Access::Execute));
  probe_->on_transfers = nullptr;
  if (call_profiler_) call_profiler_->mark(*probe_);
  if (goal_) goal_->mark(*probe_);
  watching_ = breakpoints_.watching() || destination_ || call_profiler_;
}

void Debugger::restart_call_profiler() {
  call_profiler_.reset();
  if (probe_->counting() || keeps_following_calls_)
    call_profiler_ = std::make_unique<CallProfiler>(*session_, calls(), *labels_);
  mark();
}

const Breakpoint& Debugger::set_breakpoint(Breakpoint breakpoint) {
  const Breakpoint& set = breakpoints_.set(std::move(breakpoint), context());
  mark();
  return set;
}

void Debugger::remove_breakpoint(u32 id) {
  breakpoints_.remove(id);
  mark();
}

void Debugger::set_profiling(bool on) {
  gather_counts();
  probe_->set_counting(on);
  restart_call_profiler();
}

void Debugger::keep_following_calls() {
  keeps_following_calls_ = true;
  if (!call_profiler_) restart_call_profiler();
}

void Debugger::begin_move() {
  const bool has_old_marks = destination_ || (goal_ && goal_->has_marks());
  goal_.reset();
  destination_.reset();
  probe_->passed_step = session_->now().step;
  if (has_old_marks) mark();
}

void Debugger::begin_move(std::unique_ptr<Goal> goal, History& history) {
  begin_move();
  goal_.emplace(std::move(goal), *session_, history, steps_before_shortcut);
}

void Debugger::begin_move_to(u32 address) {
  begin_move();
  destination_ = address;
  mark();
}

void Debugger::note_seek() {
  begin_move();
  take_trail(Probe(0));
  breakpoints_.forget_after(session_->now().step);
}

void Debugger::take_trail(const Probe& other) {
  probe_->copy_trail(other);
  lacks_trail_ = false;
}

Debugger::Result Debugger::advance(u64 until) {
  constexpr int rounds_in_slice = 2000;
  if (!watching_ && !goal_ && !trace) {
    lacks_trail_ = true;
    const Step outcome = session_->advance(until);
    if (outcome == Step::Pause && is_in_use()) return {outcome, pause_request};
    if (outcome != Step::Fault) return {outcome};
  }
  const u64 frame = session_->now().frame;
  const u64 slice_end = std::min(until, session_->now().step + Session::steps_in_slice);
  for (int round = 1;; ++round) {
    Result result = run_once(slice_end, until);
    const bool goes_on = result.step == Step::Next && !result.pause && session_->now().frame == frame;
    if (!goes_on || session_->now().step >= slice_end || round == rounds_in_slice) return result;
  }
}

Step Debugger::advance_watched(u64 until, bool traced) {
  if (traced) trace->before(*session_);
  if (call_profiler_) call_profiler_->begin_run();
  const Step outcome = session_->advance(until, probe_.get());
  if (call_profiler_) call_profiler_->end_run();
  if (traced) trace->after(*session_);
  if (!goal_) return outcome;
  goal_->take_hits(*probe_);
  return goal_->undo_overshoot() ? Step::Next : outcome;
}

Debugger::Result Debugger::run_once(u64 until, u64 limit) {
  const Machine& machine = session_->machine();
  const u64 step = machine.time.steps;
  const bool traced = trace && step >= session_->frontier().step;
  if (trace && !traced) until = std::min(until, session_->frontier().step);
  if (goal_ && goal_->update_shortcut()) mark();
  const bool steps_for_goal = goal_ && !goal_->begin_run(/*needs_every_step=*/trace != nullptr);
  probe_->needs_every_step = steps_for_goal || trace;
  lacks_trail_ = lacks_trail_ || !probe_->needs_every_step;
  Result result{advance_watched(steps_for_goal || traced ? std::min(until, step + 1) : until, traced)};
  if (completed(result.step) && !probe_->hits.empty()) {
    c::complete_access(*session_, *probe_, result.step, limit, [&](u64 next) {
      if (goal_ && goal_->is_at_stop()) probe_->passed_step = machine.time.steps;
      return advance_watched(next, traced);
    });
  }
  const bool is_at_goal = goal_ && machine.time.steps != step && goal_->end_run();

  const auto consider = [&](const Breakpoints::Event& event) {
    std::optional<std::string> reason = breakpoints_.hit(event, context());
    if (!reason || result.at_breakpoint) return;
    result.pause = std::move(reason);
    result.at_breakpoint = true;
  };
  for (size_t i = 0; completed(result.step) && i < probe_->hits.size(); ++i) consider(probe_->hits[i]);
  probe_->hits.clear();
  if (result.step == Step::Fault) consider(std::nullopt);
  if (result.step == Step::Break) {
    result.step = Step::Next;
    probe_->passed_step = machine.time.steps;
    if (!is_at_goal) consider(Probe::Hit{Access::Execute, address_of(machine.location()), 1});
    if (!result.pause && destination_ == address_of(machine.location())) result.pause = "";
  }
  if (result.step == Step::Pause && is_in_use() && !result.pause) result.pause = pause_request;
  if (is_at_goal && !result.pause) result.pause = "";
  return result;
}

}  // namespace curio
