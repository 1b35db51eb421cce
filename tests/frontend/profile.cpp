// --profile in a headless run.

#include "tests/frontend/user.hpp"

namespace curio {
namespace {

u64 steps_in(std::string_view folded) {
  u64 steps = 0;
  while (!folded.empty()) {
    take_until(folded, " ");
    steps += parse_number(take_until(folded, "\n")).value();
  }
  return steps;
}

TEST_CASE("a bundled game's profile adds up to its report, on both engines and from a state") {
  const User user;
  const nlohmann::json report = user.report("srisc/wick --max-frames 4 --engine jit --profile native --save-state s");
  user.report("srisc/wick --max-frames 4 --engine interpreter --profile interpreted");
  CHECK(user.read("native") == user.read("interpreted"));
  CHECK(user.read("native") == Having{"\nmain;draw;draw_title;"});
  CHECK(user.read("native").find("light_span;light_span") == std::string::npos);  // GCC splits this function.
  CHECK(steps_in(user.read("native")) == report["steps"]);

  const nlohmann::json later = user.report("srisc/wick --load-state s --max-frames 2 --profile later");
  CHECK(steps_in(user.read("later")) == later["steps"].get<u64>() - report["steps"].get<u64>());
  CHECK(user.read("later").starts_with("main"));
}

TEST_CASE("a run that faults has a profile, and one that cannot write it is refused") {
  const User user;
  user.write("p.ngaro.asm", "main: call down\ndown: nop drop");
  CHECK(user.run("p.ngaro.asm --headless --profile stacks").status == 1);
  CHECK(user.read("stacks") == "main 1\nmain;down 1\n");
  CHECK(user.refusal("p.ngaro.asm --headless --profile missing/stacks") == Having{"missing/stacks"});
}

}  // namespace
}  // namespace curio
