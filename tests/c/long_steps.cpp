// Steps over and out of long calls in C, which run as native code.

#include "tests/c/c_rig.hpp"
#include "tests/control/harness.hpp"
#include "tests/support/step_comparison.hpp"

namespace curio {
namespace {

using command::Move;

ProgramRequest request_for_long_calls(std::string_view machine, char level, int depth) {
  return {.file = project_path("tests/samples/long_calls/calls.c").string(),
          .machine = std::string(machine),
          .c = {.definitions = {fmt::format("DEPTH={}", depth)}, .optimisation = level}};
}

TEST_CASE("shortcuts end each move in C where single steps do") {
  on_c_machines([](std::string_view machine) {
    for (const char level : {'0', 'g', '2'}) {
      INFO("at -O", level);
      const Program program = load_program(test_catalog(), request_for_long_calls(machine, level, 3));
      CHECK((compare_moves(program, "data", 400, static_cast<u64>(level)) > 0) == has_translator);
    }
  });
}

TEST_CASE("a long call, and a line that makes many calls, are stepped over in native code") {
  on_c_machines([](std::string_view machine) {
    const ProgramRequest request = request_for_long_calls(machine, 'g', 14);
    const std::string source = contents_of(request.file);
    ControllerHarness harness;
    harness.send(command::ShowDebugger{});
    harness.controller.open({.request = request, .unpaced = true, .debug = true});
    REQUIRE(harness.work_until([&] { return harness.view.state == RunState::Paused; }));
    const auto line = [&] { return harness.context().c_stack().at(0)->line.line; };
    const auto check_long_move = [&](Move move) {
      const u64 step = harness.view.now.step;
      const u64 native_steps = harness.session().executor().native_steps();
      harness.send_and_wait(move);
      if (has_translator)
        CHECK(harness.session().executor().native_steps() - native_steps > (harness.view.now.step - step) * 3 / 4);
    };
    while (line() != line_marked(source, "first")) harness.send_and_wait(Move::StepOverLine);
    const Moment first = harness.view.now;
    check_long_move(Move::StepOverLine);
    CHECK(line() == line_marked(source, "last"));
    harness.send_and_wait(Move::StepBackOverLine);
    CHECK(harness.view.now.step == first.step);
    harness.send_and_wait(Move::StepIntoLine);
    check_long_move(Move::StepOut);
    CHECK(line() == line_marked(source, "first"));
    harness.send_and_wait(Move::StepOverLine);
    check_long_move(Move::StepOverLine);
    CHECK(line() == line_marked(source, "last") + 1);
  });
}

}  // namespace
}  // namespace curio
