// The report's `busiest_frame`: the most steps between two pictures.

#include "engine/runtime/history/history.hpp"
#include "engine/runtime/history/save_state.hpp"
#include "engine/runtime/session/report.hpp"
#include "tests/support/checks.hpp"

namespace curio {
namespace {

/// After a long start, this shows a picture every 5 + 2n steps, with n from `rounds`. A frame has 100 steps.
Program uneven_program(Engine engine = Engine::Interpreter) {
  return program_from("srisc", R"(
        loadi r7, 1
        loadi r6, 4
        loadi r1, 900
work:   sub r1, r1, r7
        bne r1, work
        store r0, r0, -0xE0
        load r1, r2, rounds
        add r2, r2, r6
        branch r1, $
        jump work
rounds: .word 10, 30, 20, 400, 5, 0)",
                      {.engine = engine, .clock = 6000});
}

TEST_CASE("the busiest frame leaves out the start, and may be longer than a frame's budget") {
  for (const Engine engine : {Engine::Interpreter, Engine::Translator}) {
    const auto session = boot(uneven_program(engine));
    std::vector<u64> seen;
    for (Step outcome = Step::Next; outcome != Step::Halt;) {
      outcome = session->advance(unlimited);
      if (outcome == Step::Sleep) seen.push_back(session->time().busiest_frame);
    }
    CHECK(seen == std::vector<u64>{0, 25, 65, 65, 805, 805});
    CHECK(report_of(*session, Status::Halted, {}) == Having{R"("busiest_frame":805,)"});
  }
}

TEST_CASE("the busiest frame is saved in a state, and goes back with a rewind") {
  const Program program = uneven_program();
  const auto whole = boot(program);
  History history(*whole);
  run_until(*whole, unlimited);
  const std::string report = report_of(*whole, Status::Halted, {});
  for (const u64 step : {1000U, 1900U, 2400U}) {
    history.seek({0, step});
    CHECK(whole->time().busiest_frame == (step == 1000 ? 0 : 65));
    const auto loaded = decode_state(encode_state(*whole), program, "state");
    run_until(*loaded, unlimited);
    CHECK(report_of(*loaded, Status::Halted, {}) == report);
  }
}

TEST_CASE("the 316 shows a picture by polling, and a program that never shows one has no busiest frame") {
  const auto life = boot(load_program(test_catalog(), {project_path("roms/316/life.316.asm")}));
  u64 most = 0;
  for (u64 last = 0; life->now().frame < 30;) {
    if (life->advance(unlimited) != Step::Poll) continue;
    if (last != 0) most = std::max(most, life->now().step - last);
    last = life->now().step;
  }
  CHECK(most > 0);
  CHECK(life->time().busiest_frame == most);

  const auto spinning = boot("ngaro", "again: nop jump again", {.clock = 600});
  run_frames(*spinning, 5);
  CHECK(spinning->time().busiest_frame == 0);
}

}  // namespace
}  // namespace curio
