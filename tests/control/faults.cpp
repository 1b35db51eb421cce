// How a fault is reported, and what the debugger can do after a program has run out of its code.
#include "tests/control/harness.hpp"

namespace curio {
namespace {

TEST_CASE("a fault is told with its line") {
  const auto cases = std::to_array<std::array<std::string, 3>>({
      {"p.kram.asm", "MOV $A 1\nDIV $A 0", "p.kram.asm:2: division by zero at 0x0002 (DIV $A #00)"},
      {"p.ngaro.asm", "nop\n\ndrop", "p.ngaro.asm:3: data stack underflow at 1 (drop)"},
      {"p.ngaro.asm", ".include \"math\"\nnop\ncall absolute", "p.ngaro.asm:3: data stack underflow"},
      {"p.kram.asm", "MOV $A 1\nMOV $A 2", "p.kram.asm:2: "},
      {"p.nvp.asm", "nop\njmp *text\ntext: .string \"no code\"", "p.nvp.asm:2: "},
  });
  for (const auto& [name, source, reason] : cases) {
    ControllerHarness harness;
    harness.debug(name, source);
    harness.send_and_wait(command::Resume{});
    CHECK(harness.view.state == RunState::Faulted);
    CHECK(harness.view.reason.substr(0, reason.size()) == reason);
  }
}

TEST_CASE("after a runaway, the fault names the last line that ran, and one move goes back there") {
  ControllerHarness harness;
  harness.send(command::Open{
      {{harness.scratch.write("p.srisc.asm", contents_of(project_path("tests/samples/runaway.srisc.asm")))}}});
  REQUIRE(harness.work_until([&] { return harness.view.debugger_requests > 0; }));
  harness.send_and_wait(command::ShowDebugger{});
  CHECK(harness.view.state == RunState::Faulted);
  CHECK(harness.view.now.step == 4'189'187);
  CHECK(harness.view.reason ==
        "p.srisc.asm:3: the program left its code after this line; 4,189,185 steps later: fetch from unmapped memory "
        "at 0x1000000 (no instruction)");
  harness.send_and_wait(command::Move::BackToOwnCode);
  CHECK(harness.view.now.step == 2);
  CHECK(harness.view.reason == "This is the last line that ran");
}

TEST_CASE("a runaway that ends without a fault can be gone back from too") {
  for (const char* name : {"p.ngaro.asm", "p.316.asm"}) {
    ControllerHarness harness;
    harness.debug(name, "nop\nnop");
    for (int frame = 0; frame < 3; ++frame) harness.send_and_wait(command::Move::NextFrame);
    harness.send_and_wait(command::Move::BackToOwnCode);
    CHECK(harness.view.now.step == 1);
  }
}

TEST_CASE("the profile of a runaway adds up") {
  ControllerHarness harness;
  harness.send(command::ShowDebugger{});
  harness.send(command::Open{{.request = {harness.scratch.write(
                                  "p.srisc.asm", "loadi r0, 9\nloadi r1, -1\nloop: add r0, r0, r1\nbne r0, loop")},
                              .debug = true}});
  harness.send(command::SetProfiling{});
  for (int frame = 0; frame < 5; ++frame) harness.send_and_wait(command::Move::NextFrame);
  const Profile& profile = *harness.view.debug->profile;
  CHECK(profile.steps == 1'000'000);
  CHECK(profile.by_label.at(0).steps == 999'998);
  CHECK(profile.by_line.size() == Profile::longest_list);
  CHECK(profile.by_line.at(1).name == "p.srisc.asm:4");
  CHECK(profile.by_line.at(1).steps == 9);
  CHECK(profile.heat.size() <= Profile::most_heat_rows);
  u64 executes = 0;
  for (const Profile::HeatRow& row : profile.heat) {
    for (const auto& square : row.counts) executes += square[0];
  }
  CHECK(executes == profile.steps);
}

}  // namespace
}  // namespace curio
