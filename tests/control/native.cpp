// The debugger over translated code. tests/engine/translator.cpp compares the engines under random probes.

#include "tests/control/harness.hpp"

namespace curio {
namespace {

/// This program fills a table 300 times. It writes `rare` in round 100, and writes the same value again in round 200.
constexpr std::string_view rounds_program = R"(
        loadi r6, 4
        loadi r7, 1
round:  loadi r1, 0x400
fill:   store r2, r1, 0x2000
        sub r1, r1, r6
        bne r1, fill
        add r2, r2, r7
        loadi r3, 100
        sub r4, r2, r3
        branch r4, write
        sub r4, r4, r3
        bne r4, next
write:  store r7, r0, rare
next:   loadi r3, 300
        sub r4, r2, r3
        bne r4, round
done:   add r5, r5, r7
        jump done
        .org 0x5000
rare:   .word 0
        .org 0x7000
never:  .word 0
)";

void open_rounds(ControllerHarness& harness, Engine engine) {
  harness.send(command::ShowDebugger{});
  harness.send(command::Open{
      {.request = {harness.scratch.write("p.srisc.asm", rounds_program), "", {.engine = engine, .clock = 120'000}},
       .debug = true}});
  REQUIRE(harness.view.state == RunState::Paused);
}

TEST_CASE("breakpoints, a watchpoint and the profiler leave the run native, and see what the interpreter sees") {
  std::vector<std::string> seen;
  for (const Engine engine : {Engine::Interpreter, Engine::Translator, Engine::Auto}) {
    ControllerHarness harness;
    open_rounds(harness, engine);
    harness.send(command::SetProfiling{});
    harness.send(Breakpoint{.where = "done"});
    harness.send(Breakpoint{.where = "next", .condition = "r2 == 250"});
    harness.send(Breakpoint{.kind = Breakpoint::Kind::Write, .where = "rare"});
    std::string& text = seen.emplace_back();
    for (const char* reason : {"Write to rare", "Write to rare", "Breakpoint at next", "Breakpoint at done"}) {
      harness.send_and_wait(command::Resume{});
      CHECK(harness.view.reason == reason);
      CHECK(harness.view.debug->trail.size() == Probe::trail_length);
      CHECK(harness.view.debug->profile->steps == harness.view.now.step);
      text += digest_of(harness.session().machine());
      for (const Location location : harness.view.debug->trail) text += fmt::format("{} ", location);
    }
    for (const Profile::Entry& line : harness.view.debug->profile->by_line)
      text += fmt::format("{}={} ", line.name, line.steps);
    if (has_translator && engine != Engine::Interpreter)
      CHECK(harness.session().executor().native_steps() > harness.view.now.step / 2);
  }
  CHECK(seen[1] == seen[0]);
  CHECK(seen[2] == seen[0]);
}

TEST_CASE("recalling the recent instructions leaves the machine as it has stopped") {
  ControllerHarness harness;
  open_rounds(harness, Engine::Translator);
  harness.send(command::ShowDebugger{false});
  harness.send(Breakpoint{.where = "0..0x100", .condition = "steps == 6000"});  // The first step of a frame.
  harness.send(command::Send{InputEvent::press(Button::A)});
  harness.send_and_wait(command::Resume{});
  const std::string stopped = digest_of(harness.session().machine());
  REQUIRE(harness.session().time().frame_open);
  harness.send(command::ShowDebugger{});
  CHECK(harness.view.debug->trail.size() == Probe::trail_length);
  CHECK(digest_of(harness.session().machine()) == stopped);
}

TEST_CASE("a search for a write skips what has not written the page, and finds a write of the same value") {
  // With the small budget, snapshots are thinned, and what they know of written pages is merged.
  for (const size_t budget : {History::usual_budget, 64 * kibibyte}) {
    const auto session = boot("srisc", std::string(rounds_program), {.engine = Engine::Translator, .clock = 120'000});
    History history(*session, budget);
    for (int frame = 0; frame < 130; ++frame) {
      run_frames(*session, 1);
      history.take_snapshot();
    }
    CHECK((history.snapshot_count() == 131) == (budget == History::usual_budget));
    const Moment end = session->now();
    const auto round_of_last_write = [&](u32 address, int most_slices) -> std::optional<u64> {
      Search search(*session, history);
      search.for_write(address);
      int slices = 1;
      while (!search.work()) ++slices;
      if (budget == History::usual_budget) CHECK(slices <= most_slices);
      if (search.found()) history.seek({0, search.found()->step});
      return search.found() ? std::optional(field_of(*session, "r2")) : std::nullopt;
    };
    CHECK(round_of_last_write(0x7000, 1) == std::nullopt);
    history.seek(end);
    CHECK(round_of_last_write(0x5000, 6) == 200);
    CHECK(round_of_last_write(0x5000, 9) == 100);
    CHECK(round_of_last_write(0x5000, 6) == std::nullopt);
  }
}

TEST_CASE("calls are followed in native code, also from the middle of a call that never returns") {
  const Scratch scratch;
  const Path source = scratch.write("p.ngaro.asm", R"(
main:   call quit
again:  lit 12 call down jump again
quit:   nop pop drop jump again
down:   0; 1- dup call down call down return)");
  std::vector<std::string> stacks;
  for (const Engine engine : {Engine::Interpreter, Engine::Translator}) {
    const auto session = boot(load_program(test_catalog(), {source, "", {.engine = engine}}));
    session->advance(1);
    Debugger debugger;
    debugger.attach(*session, /*same_program=*/false);
    debugger.keep_following_calls();
    constexpr u64 steps = 200'000;
    while (session->now().step < steps) debugger.advance(steps);
    stacks.push_back(debugger.call_profiler()->tree().folded());
    if (has_translator && engine == Engine::Translator) CHECK(session->executor().native_steps() > steps * 9 / 10);
  }
  CHECK(stacks[0] == Having{"\nagain;down;down;down "});
  CHECK(stacks[0].ends_with("\nmain;quit 4\n"));
  CHECK(stacks[1] == stacks[0]);
}

}  // namespace
}  // namespace curio
