#include "tests/control/tiny_machine.hpp"

#include <nlohmann/json.hpp>

#include "engine/toolchain/assembly/disassembler.hpp"
#include "tests/control/desk.hpp"

namespace curio {
namespace {

TEST_CASE("a machine that the engine has never heard of gets the assembler, debugger, history and reports") {
  const std::array machines{&tiny::type()};
  const Catalog catalog(machines, {}, {}, {});
  Desk desk(catalog);
  desk.debug("p.tiny.asm", "add 3\nagain: print '0'\nadd -1\nkeep: store 100\njnz again\nhalt 0");
  desk.send(Breakpoint{.where = "keep", .condition = "a == 1"});
  desk.order(command::Resume{});
  CHECK(desk.session().machine().console()->text(0) == "32");
  desk.send(command::Save{command::Save::What::State, desk.scratch / "state"});

  desk.order(command::WhoWrote{100});
  CHECK(desk.place() == "keep");
  CHECK(desk.value("a") == 2);
  desk.order(command::Move::StepBack);
  CHECK(desk.value("a") == 3);

  desk.send(command::LoadState{desk.scratch / "state"});
  desk.order(command::Resume{});
  const auto report =
      nlohmann::json::parse(report_of(desk.session(), desk.controller.status(), std::array{Peek{0, 2}}));
  CHECK(report["status"] == "halted");
  CHECK(report["steps"] == 14);
  CHECK(report["registers"].dump() == R"({"a":0,"pc":12})");
  CHECK(report["memory"].dump() == R"({"0":[1,3]})");
  CHECK(disassemble(tiny::type(), desk.view.program->rom) == Having{"store 100"});
}

}  // namespace
}  // namespace curio
