// Tests seeking in a session's history, and the recordings and GIFs that are made from it.

#include "engine/runtime/history/history.hpp"

#include "engine/runtime/history/animation.hpp"
#include "engine/runtime/history/recording.hpp"
#include "tests/support/checks.hpp"

namespace curio {
namespace {

/// Plays with random input, edits and snapshots.
void play_randomly(Session& session, History& history, Random& random, int rounds) {
  for (int round = 0; round < rounds; ++round) {
    if (!random.one_in(3)) session.send(random.event(session.machine().screen_size()));
    run_until(session, session.now().step + 1 + random.below(400), session.now().frame + 1 + random.below(2));
    if (random.one_in(20)) session.edit({"memory", 0x3F0 + random.below(8), random.below(2)});
    if (random.one_in(5)) history.take_snapshot();
  }
}

std::unique_ptr<Session> replaying(const Program& program, const std::string& recording) {
  auto session = boot(program);
  play_script(*session, parse_input_script(recording, "r"), "r");
  return session;
}

TEST_CASE("seeking to any step equals running straight to it, and prints nothing twice") {
  for (const Engine engine : {Engine::Interpreter, Engine::Translator}) {
    on_every_machine([&](std::string_view machine) {
      Random random(4 + static_cast<u64>(engine));
      const Program program = sample_program(machine, {.engine = engine, .clock = 18'000});
      const auto session = boot(program);
      History history(*session);
      play_randomly(*session, history, random, 150);
      const std::string recording = encode_recording(*session, Status::Limit);
      const Moment end = session->now();
      const std::string last = digest_of(session->machine());
      const std::string printed = std::exchange(session->effects().output, {});
      REQUIRE(end.step > 300);

      for (int round = 0; round < 8; ++round) {
        const u64 step = 1 + random.below(end.step);
        const auto straight = replaying(program, recording);
        run_until(*straight, step);
        history.seek({0, step});
        CHECK(digest_of(session->machine()) == digest_of(straight->machine()));
        CHECK(printed.starts_with(straight->effects().output));
      }
      history.seek(end);
      CHECK(digest_of(session->machine()) == last);
      CHECK(session->effects().output.empty());
    });
  }
}

TEST_CASE("playing on from the past drops the future, and the recording follows") {
  on_every_machine([](std::string_view machine) {
    Random random(5);
    const Program program = sample_program(machine, {.clock = 18'000});
    const auto session = boot(program);
    History history(*session);
    for (int round = 0; round < 5; ++round) {
      play_randomly(*session, history, random, 40);
      history.seek({0, random.below(session->now().step + 1)});
      session->send(InputEvent::type("w"));
      run_frames(*session, 2);
      CHECK(session->frontier() == session->now());
    }
    const auto straight = replaying(program, encode_recording(*session, Status::Limit));
    while (straight->now() < session->now())
      straight->advance(straight->now().frame < session->now().frame ? unlimited : session->now().step);
    CHECK(digest_of(straight->machine()) == digest_of(session->machine()));
    CHECK(straight->effects().notices.empty());
  });
}

TEST_CASE("history thins its snapshots to stay in its budget, and still reaches the start") {
  const auto session =
      boot("ngaro", "again: lit 22 in lit 22 in lit 0xFFFF and lit 1000 + ! jump again", {.clock = 60'000});
  History history(*session, mebibyte);
  std::vector<std::string> digests;
  for (int frame = 0; frame < 120; ++frame) {
    digests.push_back(digest_of(session->machine()));
    run_frames(*session, 1);
    history.take_snapshot();
    CHECK(history.size() <= mebibyte);
  }
  CHECK(history.snapshot_count() < 100);
  for (const u64 frame : {119U, 0U, 3U, 60U}) {
    history.seek({frame, 0});
    CHECK(digest_of(session->machine()) == digests[frame]);
  }
}

TEST_CASE("running again does not save an image again") {
  const Scratch scratch;
  Program program = program_from("ngaro", "again: lit 16 in lit 99 ! lit 1 lit 4 out wait lit 1 lit 16 out jump again");
  program.image_file = scratch / "a.ngaro";
  const auto session = boot(program);
  History history(*session);
  run_frames(*session, 4);
  history.seek({1, 0});
  run_frames(*session, 2);
  CHECK(scratch.read("a.ngaro").at(396) == 3);
  run_frames(*session, 2);
  CHECK(scratch.read("a.ngaro").at(396) == 4);
}

TEST_CASE("a recording reports another ROM, clock or option") {
  const std::string recording = encode_recording(*boot(sample_program("kram", {.clock = 600})), Status::Limit);
  CHECK(replaying(program_from("kram", "JMP 0", {.clock = 600}), recording)->effects().notices.at(0).text ==
        Having{"it has 'ROM checksum: "});
  CHECK(replaying(sample_program("kram", {.clock = 601}), recording)->effects().notices.at(0).text ==
        Having{"it has 'clock: 600', and this run has '601'"});
  CHECK(replaying(sample_program("kram", {.quirks = true, .clock = 600}), recording)->effects().notices.at(0).text ==
        Having{"it has 'quirks: off', and this run has 'on'"});
  Program program = sample_program("kram");
  apply_recorded_options(program, parse_input_script(recording, "r"), "r");
  CHECK(program.options.clock == 600U);
  CHECK(refusal_of([&] { apply_recorded_options(program, parse_input_script("# Curio recording: 2", "r"), "r"); }) ==
        Having{"from a newer Curio"});
}

TEST_CASE("a GIF shows the last ten seconds, and leaves the machine where it was") {
  const auto session = boot(sample_program("316"));
  History history(*session);
  run_frames(*session, 900);
  const std::string before = digest_of(session->machine());
  const std::string gif = encode_recent_gif(*session, history);
  CHECK(gif.starts_with("GIF89a"));
  int hundredths = 0;
  for (size_t at = 0; (at = gif.find("\x21\xF9\x04", at)) != std::string::npos; at += 8)
    hundredths += load<u16>(&gif[at + 4]);
  CHECK(std::abs(hundredths - 1000) <= 10);
  CHECK(digest_of(session->machine()) == before);
}

}  // namespace
}  // namespace curio
