// Tests that --checks stops at a wrong index or a wrong free, and at nothing else.

#include <regex>

#include "engine/debug/faults.hpp"
#include "engine/toolchain/compiler/compiler.hpp"
#include "tests/c/c_rig.hpp"
#include "tests/control/harness.hpp"

namespace curio {
namespace {

/// A line that starts with `case` has a mistake, and its comment has the message. The first key chooses one, so that
/// one compilation does for all. This is both C and C++.
constexpr std::string_view mistakes = R"(#include <curio.h>
#include <stdio.h>
#include <stdlib.h>
volatile int five = 5, minus = -1;
volatile unsigned large = 4000000000;
volatile signed char narrow = -128;
volatile long long wide = -5000000000;
int row[5], grid[3][5], single[1];
struct Bag { char first[2]; short last[4]; } bags[2], *volatile bag = bags;
void (*actions[2])(void);
#define AT(index) row[index]
__attribute__((noipa)) static int cell(int length, int x) {
  int cells[length];
  if (x)cells[x] = 1;  // inner
  return cells[0];
}
int main(void) {
  int local[4] = {0}, varying[five];
  char *volatile block = (char*)malloc(40), *volatile other = (char*)local;
  switch (get_key() - 'A') {
    case 0: row[five] = 1; break;  // index 5 is outside an array of 5 elements, in row[five]
    case 1: return row[minus];  // index -1 is outside an array of 5 elements, in row[minus]
    case 2: return row[large];  // index 4000000000 is outside an array of 5 elements, in row[large]
    case 3: return row[narrow];  // index -128 is outside an array of 5 elements, in row[narrow]
    case 4: return row[wide];  // index -5000000000 is outside an array of 5 elements, in row[wide]
    case 5: ++grid[row[0]][five]; break;  // index 5 is outside an array of 5 elements, in grid[row[0]][five]
    case 6: grid[five][1] |= 1; break;  // index 5 is outside an array of 3 elements, in grid[five]
    case 7: local[five - 1] = 1; break;  // index 4 is outside an array of 4 elements, in local[five - 1]
    case 8: bag->last[five] = 1; break;  // index 5 is outside an array of 4 elements, in bag->last[five]
    case 9: return (*bag).first[five];  // index 5 is outside an array of 2 elements, in (*bag).first[five]
    case 10: bags[1] = bags[five]; break;  // index 5 is outside an array of 2 elements, in bags[five]
    case 11: actions[five](); break;  // index 5 is outside an array of 2 elements, in actions[five]
    case 12: return single[five];  // index 5 is outside an array of 1 element, in single[five]
    case 13: return (int)&row[five + 1];  // index 6 is outside an array of 5 elements, in row[five + 1]
    case 14: return AT(five);  // index 5 is outside an array of 5 elements
    case 15: varying[five] = 1; break;  // index 5 is outside a variable-length array of 5 elements, in varying[five]
    case 16: free(block); free(block); break;  // free: the block at ADDRESS has been freed already
    case 17: { void* gone = malloc(1); free(gone); free(gone); } break;  // free: the block at ADDRESS has been freed already
    case 18: free(block); other = (char*)malloc(40); free(block); break;  // free: the block at ADDRESS has been freed already
    case 19: free(block); other = (char*)realloc(block, 9); break;  // realloc: the block at ADDRESS has been freed already
    case 20: other = (char*)malloc(1); other = (char*)realloc(block, 2000); free(block); break;  // free: the block at ADDRESS has been freed already
    case 21: free(block + 1); break;  // free: ADDRESS is at byte 1 of the block at ADDRESS, not at its start
    case 22: block = (char*)calloc(9, 1000); free(block + 8000); break;  // free: ADDRESS is at byte 8000 of the block at ADDRESS, not at its start
    case 23: free(other); break;  // free: ADDRESS is on the stack, not a block from malloc
    case 24: free(bag); break;  // free: ADDRESS is in a static variable or a constant, not a block from malloc
    case 25: open_screen(9, 9); free(SCREEN_MEMORY); break;  // free: ADDRESS is not a block from malloc
    case 26: free((void*)minus); break;  // free: ADDRESS is not a block from malloc
    case 27: { FILE* file = tmpfile(); fclose(file); fclose(file); } break;  // free: the block at ADDRESS has been freed already
#ifdef __cplusplus
    case 28: { int* gone = new int; delete gone; delete gone; } break;  // free: the block at ADDRESS has been freed already, in this line's call of operator delete
    case 29: delete[] other; break;  // free: ADDRESS is on the stack, not a block from malloc, in this line's call of operator delete[]
#endif
    default: return cell(five - 2, five);
  }
  return local[0] + varying[0];
}
)";

/// Returns the fault that a key leads to, without the file's folder and with ADDRESS for each address.
std::string fault_after(const Program& program, char key) {
  const auto session = boot(program);
  session->send(InputEvent::type({key}));
  if (run_until(*session, 100'000'000) != Step::Fault) return "no fault";
  CallTracker calls(*session);
  return std::regex_replace(FaultReport(*session, calls).for_window(), std::regex("0x[0-9a-f]+"), "ADDRESS");
}

void check_mistakes(const std::string& name, std::string_view machine, char level) {
  INFO(name, " -O", std::string{level});
  const Scratch scratch;
  const Program program = compiled(scratch.write(name, mistakes), machine, {.optimisation = level, .checks = true});
  std::string_view rest = mistakes;
  char key = 'A';
  for (int number = 1; !rest.empty(); ++number) {
    const std::string_view line = trim(take_until(rest, "\n"));
    if (line == "#ifdef __cplusplus" && name == "game.c") break;
    if (!line.starts_with("case ")) continue;
    CHECK(fault_after(program, key++) == fmt::format("{}:{}: {}", name, number, line.substr(line.find("// ") + 3)));
  }
  CHECK(key > 'A' + 27);
  CHECK(fault_after(program, '~') ==
        fmt::format("{}:{}: index 5 is outside a variable-length array of 3 elements, in cells[x]", name,
                    line_marked(mistakes, "inner")));
}

TEST_CASE("a wrong index or a wrong free stops at its line, with its numbers") {
  size_t turn = 0;
  on_c_machines([&](std::string_view id) {
    check_mistakes("game.c", id, "2g0"[turn % 3]);
    check_mistakes("game.cpp", id, "2g0"[++turn % 3]);
  });
}

TEST_CASE("a ROM checks indices without its source, and without the C library") {
  const Scratch scratch;
  const std::string source =
      scratch.write("game.c", "int row[3]; volatile int at = 3; int main(void) { return row[at]; }");
  on_c_machines([&](std::string_view id) {
    const Assembly assembly = compile({.type = test_catalog().machine(id),
                                       .source = source,
                                       .options = {.checks = true},
                                       .memory = {},
                                       .built_in = test_catalog().sources(),
                                       .may_use_library = false});
    REQUIRE(assembly.errors == "");
    CHECK(fault_after(compiled(scratch.write("game.rom", assembly.rom), id), 'A') ==
          "index 3 is outside an array of 3 elements");
  });
  CHECK(fault_after(compiled(source, "srisc"), 'A') == "no fault");
}

TEST_CASE("a correct program does the same with checks") {
  const Scratch scratch;
  constexpr std::string_view source = R"(#include <stdio.h>
#include <stdlib.h>
#include <string.h>
struct Flexible { int size; char bytes[]; };
struct Zero { int size; char bytes[0]; };
typedef volatile short Pair[1][2];
struct One { int size; Pair pairs; };
volatile int count = 9;
int row[9], calls;
static int next(void) { return calls++; }
int main(void) {
  struct Flexible* flexible = (struct Flexible*)malloc(sizeof *flexible + 10);
  struct Zero* zero = (struct Zero*)calloc(1, sizeof *zero + 10);
  struct One* one = (struct One*)aligned_alloc(64, 64);
  flexible->bytes[count] = zero->bytes[count] = one->pairs[count][1] = 4;
  int varying[count];
  for (int* item = &varying[0]; item != &varying[count]; ++item) *item = 1;
  for (int* item = row; item != &row[count]; ++item) *item = 2;
  row[next()] += varying[1]++;
  ++row[next()];
  printf("%d %d %d %d\n", flexible->bytes[count] + zero->bytes[count] + one->pairs[count][1], row[0], varying[1], calls);
  free(flexible), free(zero), free(one), free(NULL), free(strdup("text")), free(realloc(malloc(0), 0));

  void* blocks[64] = {0};
  for (unsigned round = 0, seed = 1; round < 1000; ++round) {
    seed = seed * 1664525 + 1013904223;
    void** block = &blocks[seed >> 26];
    *block = realloc(*block, (seed >> 8) % 4 << (seed >> 16) % 10);
  }
  for (int index = 0; index < 64; ++index) free(blocks[index]);

  // Blocks that the checks hold back must not keep a large one from fitting.
  void** list = NULL;
  for (void** link; (link = (void**)malloc(1000)) != NULL; list = link) *link = list;
  void** kept = NULL;
  for (int index = 0; list != NULL; ++index) {
    void** link = list;
    list = (void**)*link;
    if (index % 50 == 0) *link = kept, kept = link; else free(link);
  }
  for (void** link; (link = kept) != NULL; free(link)) kept = (void**)*link;
  void* volatile most = malloc(800000);
  puts(most != NULL ? "fits" : "full");
  return one->pairs[-count][0];
})";
  for (const char* name : {"game.c", "game.cpp"}) {
    const auto session = finished(compiled(scratch.write(name, source), "nvp", {.checks = true}));
    CHECK(session->effects().output == "12 3 2 2\nfits\n");
    CHECK(lowering::stop_message(*session->program()->type, session->machine()) ==
          "index -9 is outside an array of 1 element");
  }
}

TEST_CASE("a program's own allocator is not checked, even from another file") {
  const Scratch scratch;
  const std::string allocator = scratch.write("pool.c", R"(#include <stddef.h>
static char pool[64];
int frees;
void* malloc(size_t size) { return pool; }
void* realloc(void* block, size_t size) { return block; }
void free(void* block) { ++frees; })");
  const std::string game = scratch.write("game.c", R"(#include <stdlib.h>
extern int frees;
int main(void) { void* block = realloc(malloc(1), 2); free(block); free(block); return frees; })");
  const auto session = finished(compiled(game, "srisc", {.more_sources = {allocator}, .checks = true}));
  CHECK(lowering::exit_code_of(session->machine()) == 2);
}

TEST_CASE("a step stays in the program's lines, past checks and through a pointer to a nested function") {
  ControllerHarness harness;
  harness.send(command::ShowDebugger{});
  const std::string file = harness.scratch.write("game.c", R"(#include <stdlib.h>
struct Text { int size; char letters[1]; };
int main(int count, char** arguments) {
  struct Text* text = malloc(16);
  text->letters[count + 4] = 1;
  int add(int number) {
    return number + count;
  }
  int (*volatile pointer)(int) = add;
  text->size = pointer(2);
  free(text);
  return 0;
})");
  harness.controller.open({.request = {.file = file, .c = {.optimisation = 'g', .checks = true}}, .debug = true});
  REQUIRE(harness.work_until([&] { return harness.view.state == RunState::Paused; }));
  std::string lines;
  for (int count = 0; count < 7; ++count) {
    c::CallStack stack(*harness.view.program->map, *harness.view.program->type, harness.session().machine());
    lines += fmt::format("{} ", stack.at(0)->line.line);
    harness.send_and_wait(command::Move::StepInto);
  }
  CHECK(lines == "4 5 9 10 7 11 12 ");
}

}  // namespace
}  // namespace curio
