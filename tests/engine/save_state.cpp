// Tests saving and loading states, also damaged ones and those of earlier releases.

#include "engine/runtime/history/save_state.hpp"

#include <nlohmann/json.hpp>

#include "engine/runtime/history/recording.hpp"
#include "engine/runtime/session/report.hpp"
#include "tests/support/checks.hpp"

namespace curio {
namespace {

TEST_CASE("a run split by a save and a load ends as the whole run does") {
  on_every_machine([](std::string_view machine) {
    Random random(6);
    const Program program = sample_program(machine, {.clock = 18'000});
    const auto whole = boot(program);
    auto split = boot(program);
    for (int round = 0; round < 6; ++round) {
      const InputEvent event = random.event(whole->machine().screen_size());
      const u64 steps = 1 + random.below(300);
      for (Session* session : {whole.get(), split.get()}) {
        run_frames(*session, 1);
        session->send(event);
        session->send(InputEvent::type("qwer"));
        run_until(*session, session->now().step + steps, session->now().frame + 3);
      }
      split = decode_state(encode_state(*split), program, "s");
      CHECK(digest_of(split->machine()) == digest_of(whole->machine()));
      CHECK(split->machine().draw() == whole->machine().draw());
    }
  });
}

TEST_CASE("a state that is cut, altered, too long, newer or for another machine is refused with the cause") {
  const Program program = sample_program("kram");
  const std::string state = encode_state(*boot(program));
  const auto refusal = [&](const std::string& bytes) { return refusal_of([&] { decode_state(bytes, program, "s"); }); };
  for (size_t at = 1; at < state.size(); at += at < 40 ? 1 : 37) {
    CHECK(refusal(state.substr(0, at)) == "s: the save state is cut short");
    std::string altered = state;
    altered[at] ^= 4;
    CHECK(refusal(altered).starts_with("s: "));
  }
  CHECK(refusal("") == "s: the file is empty");
  CHECK(refusal(state + "x") == Having{"too long"});
  CHECK(refusal(std::string(state).replace(8, 1, "\x02")) == Having{"from a newer Curio"});
  CHECK(refusal(encode_state(*boot(sample_program("nvp")))) == "s: the save state is for the machine nvp, not kram");
}

TEST_CASE("a state brings its options, tells of another ROM, and has a thumbnail") {
  const auto session = boot(sample_program("kram", {.quirks = true, .clock = 600, .memory = 2048}));
  run_frames(*session, 7);
  const std::string state = encode_state(*session);
  const auto loaded = decode_state(state, program_from("kram", "JMP 0"), "states/s");
  CHECK(digest_of(loaded->machine()) == digest_of(session->machine()));
  CHECK(loaded->program()->options.quirks);
  CHECK(loaded->effects().notices.at(0).text.starts_with("s was saved with another version of test"));
  CHECK(loaded->program()->map == nullptr);
  CHECK(decode_state(encode_state(*loaded), sample_program("kram"), "s")->program()->map != nullptr);
  CHECK(summarise_state(state).frames == 7);
  CHECK(summarise_state(state).thumbnail.size == Size{200, 120});
}

// See tests/fixtures/README.md.
TEST_CASE("the states and recordings of every released format still lead to their reports") {
  on_every_machine([](std::string_view machine) {
    const auto file = [&](const char* suffix) {
      return contents_of(project_path(fmt::format("tests/fixtures/1/{}.{}", machine, suffix)));
    };
    const Program program = program_of_rom(machine, file("bin"), {.clock = 18'000});
    const auto expected = nlohmann::json::parse(file("json"));
    for (const auto& session : std::array{boot(program), decode_state(file("state"), program, "state")}) {
      CHECK(session->effects().notices.empty());
      play_script(*session, parse_input_script(file("input"), "input"), "input");
      run_until(*session, unlimited, expected["frames"]);
      const Status status = expected["status"] == "waiting" ? Status::Waiting : Status::Limit;
      auto report = nlohmann::json::parse(report_of(*session, status, {}));
      report.erase("busiest_frame");  // The stored reports are older than this field.
      CHECK(report == expected);
      CHECK(session->machine().draw().to_bitmap().pixels == decode_png(file("png")).pixels);
    }
  });
}

}  // namespace
}  // namespace curio
