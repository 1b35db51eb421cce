// Shows that the machine in tiny_machine.hpp gets the assembler, the debugger, history and reports.
#include "tests/control/tiny_machine.hpp"

#include <nlohmann/json.hpp>

#include "engine/toolchain/assembly/disassembler.hpp"
#include "tests/control/harness.hpp"

namespace curio {
namespace {

TEST_CASE("a machine that the engine has never heard of gets the assembler, debugger, history and reports") {
  const std::array machines{&tiny::type()};
  const Catalog catalog(machines, {}, {}, {});
  ControllerHarness harness(catalog);
  harness.debug("p.tiny.asm", "add 3\nagain: print '0'\nadd -1\nkeep: store 100\njnz again\nhalt 0");
  harness.send(Breakpoint{.where = "keep", .condition = "a == 1"});
  harness.send_and_wait(command::Resume{});
  CHECK(harness.session().machine().console()->text(0) == "32");
  harness.send(command::Save{command::Save::What::State, harness.scratch / "state"});

  harness.send_and_wait(command::WhoWrote{100});
  CHECK(harness.place() == "keep");
  CHECK(harness.value("a") == 2);
  harness.send_and_wait(command::Move::StepBack);
  CHECK(harness.value("a") == 3);

  harness.send(command::LoadState{harness.scratch / "state"});
  harness.send_and_wait(command::Resume{});
  const auto report =
      nlohmann::json::parse(report_of(harness.session(), harness.controller.status(), std::array{Peek{0, 2}}));
  CHECK(report["status"] == "halted");
  CHECK(report["steps"] == 14);
  CHECK(report["registers"].dump() == R"({"a":0,"pc":12})");
  CHECK(report["memory"].dump() == R"({"0":[1,3]})");
  CHECK(disassemble(tiny::type(), harness.view.program->rom) == Having{"store 100"});
}

}  // namespace
}  // namespace curio
