#include "engine/control/input_replay.hpp"

#include <algorithm>

#include "engine/base/text.hpp"
#include "engine/debug/line_tracking.hpp"
#include "engine/runtime/history/initial_state.hpp"

namespace curio {

InputReplay::Bookmark InputReplay::present_place() {
  constexpr u64 longest_frame = 20'000'000;
  const Time time = session().time();
  const u32 address = address_of(session().machine().location());
  // Only the whole frame shows whether a fault is gone.
  if (playback_.state() == RunState::Faulted) return {time.frames + 1};
  Bookmark place{.frame = time.frames, .runs_on = playback_.is_meant_to_run()};
  const u64 steps = time.steps - time.frame_start;
  if (place.runs_on || steps == 0 || steps > longest_frame) return place;

  Probe counter(session().machine().memory().size());
  counter.set_counting(true);
  playback_.timeline()->history().seek({time.frames, 0});
  while (session().now().step < time.steps && session().replay(time.steps, &counter) != Step::Fault) {
  }
  place.spot = {session().program()->map, address, counter.count(Access::Execute, address) + 1};
  return place;
}

std::optional<InputReplay::Bookmark> InputReplay::hand_over(Session& fresh) {
  const Session& old = session();
  const bool is_unreached =
      playback_.state() == RunState::Replaying || (is_stopped(playback_.state()) && old.now() == ended_at_);
  if (!wanted_ || !is_unreached || program_.lock() != old.program()) {
    const bool restarts = playback_.state() == RunState::Halted || (playback_.is_meant_to_run() && !also_while_running);
    if (restarts || old.now() == Moment{}) return std::nullopt;
    if (old.initial_state.moment != Moment{} || !old.program()->map) {
      fresh.effects().notify("The input before the loaded state is unknown, so the new code starts from the beginning");
      return std::nullopt;
    }
    wanted_ = present_place();
  }
  if (!old.journal().edits.empty()) fresh.effects().notify("Your edits of registers and memory are not replayed");
  take_disk_from(old.initial_state, fresh);
  fresh.rehearse(old);
  return wanted_;
}

void InputReplay::start(Bookmark bookmark) {
  probe_.reset();
  visits_ = 0;
  program_ = session().program();
  if (const auto& spot = bookmark.spot) {
    if (const std::optional<u32> address = follow_address(*spot->map, *session().program()->map, spot->address))
      probe_.emplace(session().machine().memory().size()).mark(*address, 1, mask_of(Access::Execute));
  }
  wanted_ = std::move(bookmark);
  playback_.stop(RunState::Paused);
  playback_.enter(RunState::Replaying);
}

void InputReplay::slice() {
  const u64 frame = wanted_frame();
  const bool is_in_frame = session().now().frame >= frame;
  if (is_in_frame && (!probe_ || session().now().frame > frame)) return arrive();
  const Clock::time_point start = pacer_.read_clock();
  const Step outcome = session().replay(unlimited, is_in_frame ? &*probe_ : nullptr);
  playback_.timeline()->ran(pacer_.read_clock() - start);
  if (outcome == Step::Break) {
    probe_->passed_step = last_visit_ = session().now().step;
    if (++visits_ == wanted_->spot->visits) arrive();
  } else if (outcome == Step::Halt || outcome == Step::Fault) {
    end(session().now());
    playback_.stop_for(outcome, fmt::format(", in frame {} of the {} to replay", with_commas(session().now().frame),
                                            with_commas(frame)));
    if (outcome == Step::Fault) playback_.request_debugger();
  }
}

void InputReplay::end(Moment at) {
  session().end_rehearsal();
  time_travel_.go_to(at);
  ended_at_ = session().now();
}

// If the new code passes the spot less often, its last time there is nearest.
void InputReplay::arrive() {
  const Bookmark place = std::exchange(wanted_, std::nullopt).value();
  end(session().now().frame > place.frame ? Moment{place.frame, visits_ > 0 ? last_visit_ : 0} : session().now());
  playback_.stop(RunState::Paused, fmt::format("Replayed to frame {} on the new code", with_commas(place.frame)));
  if (place.runs_on) playback_.resume(/*play_on=*/true);
}

void InputReplay::give_up() {
  if (playback_.state() != RunState::Replaying) return;
  const u64 frame = wanted_frame();
  end(session().now());
  playback_.stop(RunState::Paused, fmt::format("The replay stopped at frame {} of {}",
                                               with_commas(session().now().frame), with_commas(frame)));
}

}  // namespace curio
