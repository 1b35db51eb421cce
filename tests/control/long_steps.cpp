// Steps over and out of long calls in assembly, which run as native code. tests/c/long_steps.cpp has those in C.

#include "tests/control/harness.hpp"
#include "tests/support/step_comparison.hpp"

namespace curio {
namespace {

using command::Move;

/// Retro's machines have Ngaro's processor.
void on_each_processor(const auto& test) {
  on_every_machine([&](std::string_view id) {
    if (!id.starts_with("retro")) test(id);
  });
}

TEST_CASE("shortcuts end each move where single steps do, in recursion and among breakpoints") {
  on_each_processor([](std::string_view id) {
    const Program program = program_from(id, source_with_long_call(id, 5));
    const u64 native_steps = compare_moves(program, "@data", 300, 1);
    CHECK((native_steps > 0) == has_translator);
  });
}

TEST_CASE("a step that takes back its last steps leaves the future dropped that new input has dropped") {
  SteppedProgram run(program_from("srisc", source_with_long_call("srisc", 3), {.clock = 60'000}), Engine::Translator);
  run.run(4000);
  run.history.seek({1, 0});
  run.debugger.note_seek();
  run.debugger.steps_before_shortcut = 0;
  run.session->send(InputEvent::press(Button::A));
  run.debugger.begin_move(goal_of_step_out(*run.session, run.debugger.calls()), run.history);
  run.run(1000);
  CHECK(run.session->now().frame == 1);
  CHECK(run.session->frontier() == run.session->now());
}

TEST_CASE("shortcuts end each move where single steps do, in the bundled programs") {
  for (const char* name : {"316/snake.316", "kram/tower.kram", "ngaro/mines.ngaro", "ngaro/forth.ngaro",
                           "nvp/mandelbrot.nvp", "srisc/reversi.srisc"}) {
    INFO(name);
    const Program program = load_program(test_catalog(), {project_path(fmt::format("roms/{}.asm", name)).string()});
    compare_moves(program, "0x100..0x200", 100, 2);
  }
}

TEST_CASE("a long call is stepped over and out of in native code, and can be stepped back over") {
  on_each_processor([](std::string_view id) {
    std::vector<std::string> seen;
    for (const Engine engine : {Engine::Interpreter, Engine::Auto}) {
      ControllerHarness harness;
      const Path file = harness.scratch.write(fmt::format("p.{}.asm", id), source_with_long_call(id, 14));
      harness.send(command::ShowDebugger{});
      harness.send(command::Open{{.request = {file, "", {.engine = engine, .clock = 6'000'000}}, .debug = true}});
      std::string& text = seen.emplace_back();
      const auto stop_after = [&](const Command& command) {
        harness.send_and_wait(command);
        text += digest_of(harness.session().machine());
        for (const Location location : harness.view.debug->trail) text += fmt::format("{} ", location);
        return harness.place();
      };
      const auto check_long_move = [&](Move move) {
        const u64 step = harness.view.now.step;
        const u64 native_steps = harness.session().executor().native_steps();
        CHECK(stop_after(move) == "last");
        if (has_translator && engine == Engine::Auto)
          CHECK(harness.session().executor().native_steps() - native_steps > (harness.view.now.step - step) * 3 / 4);
      };
      const auto run_to = [&](const char* label) {
        return stop_after(command::RunTo{static_cast<u32>(harness.value(fmt::format("@{}", label)))});
      };
      run_to("first");
      check_long_move(Move::StepOverLine);
      CHECK(stop_after(Move::StepBackOverLine) == "first");
      run_to("down");
      check_long_move(Move::StepOut);

      run_to("first");
      harness.send(Breakpoint{.where = "@site", .from_hit = 5000, .to_hit = 5000});
      CHECK(stop_after(Move::StepOverLine) == "site");
      CHECK(stop_after(Move::StepOverLine) == "after");
    }
    CHECK(seen[1] == seen[0]);
  });
}

}  // namespace
}  // namespace curio
