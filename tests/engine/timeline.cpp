// Tests a timeline's limits, and how it starts history afresh when the journal is full.

#include "engine/runtime/history/timeline.hpp"

#include "engine/runtime/history/recording.hpp"
#include "engine/runtime/history/save_state.hpp"
#include "tests/support/checks.hpp"

namespace curio {
namespace {

constexpr size_t small_budget = 16 * kibibyte;

/// Runs frames that each have input, and returns how often the history was trimmed.
int play_busily(Timeline& timeline, int frames) {
  int trims = 0;
  for (int frame = 0; frame < frames; ++frame) {
    timeline.session().send(frame % 2 == 0 ? InputEvent::press(Button::A) : InputEvent::release(Button::A));
    run_frames(timeline.session(), 1);
    if (timeline.trim_history()) ++trims;
  }
  return trims;
}

TEST_CASE("a full journal starts history afresh, unless the whole run is recorded") {
  for (const bool is_recorded : {false, true}) {
    Timeline timeline(boot(sample_program("kram", {.clock = 600})), {small_budget, is_recorded});
    CHECK((play_busily(timeline, 200) > 0) == !is_recorded);
    const Session& session = timeline.session();
    CHECK((session.journal().inputs.size() == 200) == is_recorded);
    CHECK((timeline.history().first() == Moment{}) == is_recorded);
    CHECK(timeline.history().first() == session.initial_state.moment);
  }
}

TEST_CASE("after history has started afresh, a recording plays from the state of that moment") {
  const Program program = sample_program("kram", {.clock = 600});
  Timeline timeline(boot(program), {small_budget});
  Session& session = timeline.session();
  session.edit({"memory", 0x3F0, 1});
  while (play_busily(timeline, 2) == 0) REQUIRE(session.now().frame < 200);
  timeline.history().seek(timeline.history().first());
  const std::string state = encode_state(session);
  REQUIRE(play_busily(timeline, 10) == 0);

  const auto again = decode_state(state, program, "state");
  play_script(*again, parse_input_script(encode_recording(session, Status::Limit), "r"), "r");
  run_until(*again, unlimited, session.now().frame);
  for (const Notice& notice : again->effects().notices) FAIL_CHECK(notice.text);
  CHECK(digest_of(again->machine()) == digest_of(session.machine()));
}

TEST_CASE("a history that starts afresh knows the pages that the old one has seen") {
  const auto session = boot(sample_program("srisc"));
  History(*session).take_snapshot();
  const std::string before = digest_of(session->machine());
  History history(*session);
  session->machine().memory().set_unit(Region::page_size - 1, 1);
  run_frames(*session, 1);
  history.seek({});
  CHECK(digest_of(session->machine()) == before);
}

TEST_CASE("forgetting the past keeps a script's future") {
  const auto session = boot(sample_program("kram", {.clock = 600}));
  play_script(*session, parse_input_script("1 press a\n9 press b", "s"), "s");
  run_frames(*session, 5);
  session->forget_past();
  CHECK(session->journal().inputs.size() == 1);
  CHECK(session->next_scripted_frame() == 9U);
}

TEST_CASE("a timeline ends at its limits, or without any where its recording did") {
  const auto end_of = [](const TimelineOptions& options) {
    auto fresh = boot("kram", "JMP 0", {.clock = 600});
    fresh->play({.journal = {}, .end = RecordingEnd{{3, 30}, Status::Breakpoint}});
    Timeline timeline(std::move(fresh), options);
    Session& session = timeline.session();
    while (!timeline.is_at_end() && session.now().frame < 9) session.advance(timeline.bound().step);
    return std::pair(session.now().step, timeline.status(std::nullopt));
  };
  CHECK(end_of({}) == std::pair(u64{30}, Status::Breakpoint));
  CHECK(end_of({.limits = {unlimited, 30}}) == std::pair(u64{30}, Status::Breakpoint));
  CHECK(end_of({.limits = {unlimited, 12}}) == std::pair(u64{12}, Status::Limit));
  CHECK(end_of({.limits = {5, unlimited}}) == std::pair(u64{50}, Status::Limit));
  CHECK(end_of({.stops_with_recording = false}) == std::pair(u64{90}, Status::Limit));
}

}  // namespace
}  // namespace curio
