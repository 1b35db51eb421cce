#include "engine/control/reload_replay.hpp"

#include <algorithm>

#include "engine/base/text.hpp"
#include "engine/debug/line_tracking.hpp"
#include "engine/runtime/history/initial_state.hpp"

namespace curio {

ReloadReplay::Destination ReloadReplay::destination_at_present() {
  constexpr u64 longest_frame = 20'000'000;
  const Time time = session().time();
  const u32 address = address_of(session().machine().location());
  // Only the whole frame shows whether a fault is gone.
  if (playback_.state() == RunState::Faulted) return {time.frames + 1};
  Destination destination{.frame = time.frames, .resumes = playback_.is_meant_to_run()};
  const u64 steps = time.steps - time.frame_start;
  if (destination.resumes || steps == 0 || steps > longest_frame) return destination;

  Probe counter(session().machine().memory().size());
  counter.set_counting(true);
  playback_.timeline()->history().seek({time.frames, 0});
  while (session().now().step < time.steps && session().replay(time.steps, &counter) != Step::Fault) {
  }
  destination.visit = {session().program()->map, address, counter.count(Access::Execute, address) + 1};
  return destination;
}

bool ReloadReplay::keeps_destination() const {
  if (!destination_ || program_.lock() != session().program()) return false;
  const RunState state = playback_.state();
  return state == RunState::Replaying || (is_stopped(state) && session().now() == ended_at_);
}

std::optional<ReloadReplay::Destination> ReloadReplay::prepare(Session& fresh) {
  const Session& old = session();
  if (!keeps_destination()) {
    const bool restarts = playback_.state() == RunState::Halted || (playback_.is_meant_to_run() && !also_while_running);
    if (restarts || old.now() == Moment{}) return std::nullopt;
    if (old.initial_state.moment != Moment{} || !old.program()->map) {
      fresh.effects().notify("The input before the loaded state is unknown, so the new code starts from the beginning");
      return std::nullopt;
    }
    destination_ = destination_at_present();
  }
  if (!old.journal().edits.empty()) fresh.effects().notify("Your edits of registers and memory are not replayed");
  restore_initial_disk(old.initial_state, fresh);
  fresh.begin_reload_replay(old);
  return destination_;
}

void ReloadReplay::start(Destination destination) {
  probe_.reset();
  visits_ = 0;
  program_ = session().program();
  if (const auto& visit = destination.visit) {
    if (const std::optional<u32> address = follow_address(*visit->map, *session().program()->map, visit->address))
      probe_.emplace(session().machine().memory().size()).mark(*address, 1, mask_of(Access::Execute));
  }
  destination_ = std::move(destination);
  playback_.stop(RunState::Paused);
  playback_.enter(RunState::Replaying);
}

void ReloadReplay::run_slice() {
  const u64 frame = destination_frame();
  const bool is_in_frame = session().now().frame >= frame;
  if (is_in_frame && (!probe_ || session().now().frame > frame)) return arrive();
  const Clock::time_point start = pacer_.read_clock();
  const Step outcome = session().replay(unlimited, is_in_frame ? &*probe_ : nullptr);
  playback_.timeline()->ran(pacer_.read_clock() - start);
  if (outcome == Step::Break) {
    probe_->passed_step = last_visit_ = session().now().step;
    if (++visits_ == destination_->visit->visits) arrive();
  } else if (is_halt_or_fault(outcome)) {
    end(session().now());
    playback_.stop_at_halt_or_fault(outcome, fmt::format(", in frame {} of the {} to replay",
                                                         with_commas(session().now().frame), with_commas(frame)));
    if (outcome == Step::Fault) playback_.request_debugger();
  }
}

void ReloadReplay::end(Moment at) {
  session().end_reload_replay();
  time_travel_.go_to(at);
  ended_at_ = session().now();
}

// If the new code comes to the instruction less often than the old code did, the replay ends at its last visit.
void ReloadReplay::arrive() {
  const Destination destination = std::exchange(destination_, std::nullopt).value();
  Moment at = session().now();
  if (at.frame > destination.frame) at = {destination.frame, visits_ > 0 ? last_visit_ : 0};
  end(at);
  playback_.stop(RunState::Paused, fmt::format("Replayed to frame {} on the new code", with_commas(destination.frame)));
  if (destination.resumes) playback_.resume(/*user_takes_over=*/true);
}

void ReloadReplay::cancel() {
  if (playback_.state() != RunState::Replaying) return;
  const u64 frame = destination_frame();
  end(session().now());
  playback_.stop(RunState::Paused, fmt::format("The replay stopped at frame {} of {}",
                                               with_commas(session().now().frame), with_commas(frame)));
}

}  // namespace curio
