// Tests SimpleRISC's devices and the end of its memory.

#include "tests/support/checks.hpp"

namespace curio {
namespace {

TEST_CASE("SimpleRISC: input is a key, nothing, or its end") {
  const auto session =
      boot("srisc", "load r1, r0, -8\nload r2, r0, -8\nstore r0, r0, -224\nload r3, r0, -8\nstore r1, r0, -4\njump $");
  session->send(InputEvent::type("k"));
  run_frames(*session, 1);
  session->send(InputEvent::end());
  CHECK(run_frames(*session, 1) == Step::Halt);
  CHECK(field_of(*session, "r1") == 0x100 + 'k');
  CHECK(field_of(*session, "r2") == 0);
  CHECK(field_of(*session, "r3") == 0x3FF);
  CHECK(session->effects().output == "k");
}

TEST_CASE("SimpleRISC: the timer counts emulated milliseconds") {
  for (const Engine engine : {Engine::Interpreter, Engine::Translator}) {
    const auto session = boot("srisc", "again: load r1, r0, -12\njump again", {.engine = engine, .clock = 6000});
    run_until(*session, 9001);
    CHECK(field_of(*session, "r1") == 1500);
  }
}

TEST_CASE("SimpleRISC: a word across the end of memory keeps its mapped bytes") {
  const auto session = boot("srisc", "loadi r1, -1\nstore r1, r0, 62\nload r2, r0, 62\njump $", {.memory = 64});
  CHECK(run_frames(*session, 1) == Step::Halt);
  CHECK(field_of(*session, "r2") == 0xFFFF);
}

}  // namespace
}  // namespace curio
