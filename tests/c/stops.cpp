// Tests that a faulty C program stops with its cause and its line.

#include "engine/debug/faults.hpp"
#include "tests/c/c_rig.hpp"

namespace curio {
namespace {

/// Each fault is chosen by a key, so that one compilation does for all.
constexpr std::string_view faulty_source = R"(#include <assert.h>
#include <curio.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
struct Thing { int first, second; };
struct Thing* volatile nothing;
void (*volatile no_function)(void);
volatile int zero, count = 100;
volatile long long wide_zero;
__attribute__((noinline)) int recur(int depth) { return recur(depth + 1) + depth; }  // recursion
__attribute__((noinline)) int large(void) { volatile char room[count << 20]; room[0] = 1; return room[0]; }  // large
__attribute__((noinline)) int chat(int depth) { char text[4]; return snprintf(text, 4, "%c", 1) + chat(depth + 1); }  // in the library
static void poke(char* bytes) {
  bytes[count] = 1;  // element
}
int main(void) {
  switch (get_key()) {
    case 'a': nothing->second = 1; break;  // member
    case 'b': poke((char*)nothing); break;
    case 'c': *(int*)0 = 1; break;  // constant
    case 'd': memset(nothing, 1, count); break;  // memset
    case 'e': return recur(0);
    case 'f': return large();
    case 'g': return count / zero;  // division
    case 'h': return (unsigned)count % (unsigned)zero;  // remainder
    case 'i': return count / wide_zero;  // wide
    case 'j': assert(count < 3); break;  // assert
    case 'k': abort();  // abort
    case 'l': no_function(); break;  // pointer
    case 'm': open_screen(9, 9), fill_circle(1, 1, -count, 0); break;  // card
    case 'n': open_screen(count * 9, 1); break;  // screen
    case 'o': return chat(0);
    case 'p': return 1 / zero;  // inverse
    case 'q': assert(count > 300); break;  // second assert
    case 'r': return nothing->second;  // read
  }
  return 0;
}
)";

TEST_CASE("a mistake stops the program with its cause and its line") {
  const Scratch scratch;
  const std::string file = scratch.write("game.c", faulty_source);
  const auto stops = std::to_array<std::array<std::string_view, 2>>({
      {"member", "write through a null pointer"},
      {"element", "write through a null pointer"},
      {"constant", "write through a null pointer"},
      {"memset", "write through a null pointer, in this line's call of memset"},
      {"recursion", "stack overflow"},
      {"large", "stack overflow"},
      {"division", "division by zero"},
      {"remainder", "division by zero"},
      {"wide", "division by zero"},
      {"assert", "assertion failed: count < 3"},
      {"abort", "the program called abort"},
      {"pointer", "jump to no function"},
      {"card", "fill_circle: the radius must be at least 0, not -100\n"},
      {"screen", "open_screen: the width must be from 0 to 800, not 900\n"},
      {"in the library", "stack overflow"},
      {"inverse", "division by zero"},
      {"second assert", "assertion failed: count > 300"},
      {"read", "read through a null pointer"},
  });
  on_c_machines([&](std::string_view id) {
    for (const char level : {'2', 'g'}) {
      const std::optional<u64> memory = id == "srisc" ? std::optional(mebibyte) : std::nullopt;  // It overflows sooner.
      const Program program = compiled(file, id, {.optimisation = level}, {.memory = memory});
      for (char key = 'a'; const auto& [mark, cause] : std::span(stops).first(stops.size() - (level == '2' ? 1 : 0))) {
        INFO("-O", std::string{level});
        Timeline timeline(boot(program), {});
        timeline.session().send(InputEvent::type({key++}));
        REQUIRE(run_until(timeline.session(), 1'000'000'000) == Step::Fault);
        CHECK(explain_fault(timeline) + '\n' ==
              Having{fmt::format("{}:{}: fault: {}", file, line_marked(faulty_source, mark), cause)});
      }
    }
  });
}

TEST_CASE("a loop that does nothing never halts, and a full heap gives null") {
  const Scratch scratch;
  const std::string file = scratch.write("game.c", R"(#include <stdio.h>
#include <stdlib.h>
int main(void) {
  int blocks = 0;
  while (malloc(100000) != NULL) ++blocks;
  puts(blocks > 5 ? "full" : "small");
  for (;;) {}
})");
  on_c_machines([&](std::string_view id) {
    const auto session = finished(compiled(file, id), 100'000'000);
    CHECK(session->effects().output == "full\n");
    CHECK(session->now().step == 100'000'000);
  });
}

}  // namespace
}  // namespace curio
