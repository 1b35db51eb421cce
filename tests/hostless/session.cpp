// Checks that programs assemble and run in a build that is linked without the host's code.

#define DOCTEST_CONFIG_IMPLEMENT_WITH_MAIN
#include <doctest/doctest.h>

#include <set>

#include "engine/runtime/history/save_state.hpp"
#include "engine/runtime/session/report.hpp"
#include "engine/toolchain/assembly/assembler.hpp"
#include "machines/machines.hpp"

namespace curio {
namespace {

void run_to_frame(Session& session, u64 frame) {
  while (session.now().frame < frame && !session.machine().halted) REQUIRE(session.advance(unlimited) != Step::Fault);
}

TEST_CASE("without the host, the bundled programs assemble, run, and go on from a saved state") {
  std::set<std::string_view> machines;
  for (const MachineType* type : all_machines()) {
    for (const EmbeddedFile& file : embedded_sources()) {
      if (!file.name.ends_with(fmt::format(".{}.asm", type->id))) continue;
      CAPTURE(file.name);
      const Library library{embedded_sources(), fmt::format("{}/lib", type->id)};
      const Assembly assembly = assemble(*type, {std::string(file.name), {}, std::string(file.bytes)}, library);
      REQUIRE(assembly.errors == "");
      const auto program = std::make_shared<Program>(Program{{}, type, assembly.rom});
      Session session(program);
      run_to_frame(session, 3);
      const std::unique_ptr<Session> loaded = decode_state(encode_state(session), *program, "state");
      run_to_frame(session, 6);
      run_to_frame(*loaded, 6);
      CHECK(session.now().step > 0);
      CHECK(report_of(*loaded, Status::Limit, {}) == report_of(session, Status::Limit, {}));
      machines.insert(type->id);
    }
  }
  CHECK(machines.size() >= 5);
}

}  // namespace
}  // namespace curio
