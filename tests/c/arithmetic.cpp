// Which C programs use the card's arithmetic unit, what that saves them, and how they look in the debugger.

#include <cmath>

#include "engine/debug/c/call_stack.hpp"
#include "engine/hardware/card/card.hpp"
#include "tests/c/c_rig.hpp"

namespace curio {
namespace {

std::string printed_by(const Program& program) { return finished(program)->effects().output; }

TEST_CASE("a frame of sparks in floats takes few steps") {
  constexpr u64 frames = 600;  // By then the angles are large, which the C library's own sine takes far longer over.
  for (const auto& [machine, most_steps] : {std::pair("srisc", 25'000U), {"nvp", 35'000U}, {"ngaro", 90'000U}}) {
    const std::string id = machine;
    INFO("on ", id);
    const auto session =
        finished(compiled(project_path("tests/c/programs/sparks.c"), id, {.definitions = {"FRAMES=600"}}));
    CHECK(lowering::exit_code_of(session->machine()) == 0);
    CHECK(session->now().frame == frames);
    CHECK(session->now().step / frames <= most_steps);
  }
}

constexpr std::string_view early_source = R"(#include <math.h>
#include <stdio.h>
volatile float half = 0.5f;
volatile int six = 6;
static float early;
double (*volatile root)(double) = sqrt;
__attribute__((constructor(101))) static void prepare(void) { early = half * (float)(six * six); }
int main(void) {
  printf("%g %g %.5f %.5f %lld\n", early, root(six * 24), sinf(half + 400), atan2f(half, -3), (1LL << 40) / six);
}
)";

TEST_CASE("curio.h in any one file gives the whole program the unit, and changes no result") {
  const Scratch scratch;
  const std::string main_file = scratch.write("main.c", early_source);
  const auto alone = finished(compiled(main_file, "srisc"));
  CHECK(alone->effects().output == Having{"18 12 "});
  CHECK(!alone->machine().card()->is_unlocked());
  CHECK(!alone->machine().card()->arithmetic.is_open());

  const std::string other_file = scratch.write("other.cpp", "#include <curio.h>\n");
  const auto with_card = finished(compiled(main_file, "srisc", {.more_sources = {other_file}}));
  CHECK(with_card->effects().output == alone->effects().output);
  CHECK(with_card->now().step < alone->now().step / 2);
}

TEST_CASE("a program keeps its own functions that are named like the library's, and its own names of edition 2") {
  const Scratch scratch;
  const std::string file = scratch.write("own.c", R"(#include <curio.h>
#include <stdio.h>
volatile float four = 4;
int get_angle = 7;
__attribute__((noipa)) float sqrtf(float number) { return number + 1; }
__attribute__((noipa)) static double sqrt(double number) { return number + 2; }
__attribute__((noipa)) float __divsf3(float left, float right) { return left + right; }
int main(void) { printf("%d %d %d %d", (int)sqrtf(four), (int)sqrt(four), (int)(four / 3), get_angle); }
)");
  CHECK(printed_by(compiled(file, "nvp")) == "5 6 7 7");
}

TEST_CASE("the unit works out angles in few steps however large they are, and edition 2 has names for degrees") {
  const Scratch scratch;
  const std::string file = scratch.write("angles.c", R"(#define CURIO_EDITION 2
#include <curio.h>
#include <math.h>
#include <stdio.h>
volatile float large = 1e20f, sum;
volatile int thirty = 30;
int main(void) {
  for (int i = 0; i < 10000; ++i) sum = sinf(large) + cosf(large) + atan2f(large, -large);
  printf("%.5f %d %d %d %d %d", sum, get_sine(thirty, thirty * thirty), get_cosine(thirty * 6, 5), get_angle(0, -thirty),
         get_square_root(thirty), flush_disk());
}
)");
  const double large = 1e20F;
  const std::string expected =
      fmt::format("{:.5f} 450 -5 270 5 0", std::sin(large) + std::cos(large) + std::atan2(large, -large));
  const auto session = finished(compiled(file, "srisc"));
  CHECK(session->effects().output == expected);
  CHECK(session->now().step < 10'000 * 150);
  CHECK(refusal_of([&] {
          compiled(project_path("tests/c/programs/sparks.c"), "srisc", {.definitions = {"CURIO_EDITION=3"}});
        }) == Having{"CURIO_EDITION must be 1 or 2"});
}

TEST_CASE("calls and returns stay paired, and the calls are known, at each step that uses the unit") {
  const Scratch scratch;
  const std::string file = scratch.write("calls.c", R"(#include <curio.h>
#include <math.h>
volatile double side = 3;
volatile bool is_over;
__attribute__((noinline)) static double diagonal(double length) { return sqrt(length * length + 16); }
int main(void) {
  side = diagonal(side) / side;
  is_over = true;
}
)");
  on_c_machines([&](std::string_view id) {
    const auto session = boot(compiled(file, id, {.optimisation = 'g'}));
    const SourceMap& map = *session->program()->map;
    const lowering::Layout& layout = map.c->layout;
    std::vector<std::string> seen;
    int depth = 0;
    bool writes_double = false;
    while (session->machine().memory().unit(static_cast<size_t>(map.symbols.at("is_over"))) == 0) {
      session->advance(session->now().step + 1);
      c::CallStack stack(map, *session->program()->type, session->machine());
      std::string calls;
      for (size_t index = 0; index < stack.size(); ++index) calls += stack.name_of(*stack.at(index)) + ' ';
      if (!calls.ends_with("main ")) continue;
      if (seen.empty() || seen.back() != calls) seen.push_back(calls);
      const u32 address = address_of(session->machine().location());
      if (!layout.starts_at(address)) continue;
      CHECK(depth + 1 == std::ranges::count(calls, ' '));
      const lowering::Effect effect = layout.effect_of(layout.origin_of(address).value());
      if (effect.flow != Flow::Next) depth += effect.flow == Flow::Call ? 1 : -1;
      writes_double = writes_double || (effect.writes(lowering::a0) && effect.writes(lowering::a1));
    }
    CHECK(join(seen, "; ") == "main ; diagonal main ; sqrt diagonal main ; diagonal main ; main ");
    CHECK(writes_double);
  });
}

}  // namespace
}  // namespace curio
