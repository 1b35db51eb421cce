// The values that the debugger finds: references, base classes, variable-length arrays, thread-local variables and
// arguments that have moved.
#include "engine/debug/c/evaluation.hpp"
#include "engine/debug/c/value_text.hpp"
#include "engine/programs/formats/debug_entries.hpp"
#include "tests/c/debugged.hpp"
#include "tests/support/random.hpp"

namespace curio {
namespace {

NamedSources faulty(const std::string& name) { return {{name, contents_of(project_path("tests/faults") / name)}}; }

TEST_CASE("scopes.cc has the values that its first line gives") {
  Debugged game(faulty("scopes.cc"), "srisc", 'g');
  REQUIRE(game.run_to({.line = SourceLine{0, 8}}));
  CHECK(game.text("lives") == "9");
  CHECK(game.text("boss::lives") == "9");
  CHECK(game.text("hero::lives") == "3");
  CHECK(game.text("by") == "2");
  CHECK(game.text("mid") == "{Base = {b = 1}, m = 2}");
}

TEST_CASE("a released cartridge says what its debug info cannot tell") {
  const auto session =
      finished(load_program(test_catalog(), {.file = project_path("tests/fixtures/cpp-1/scopes.png")}));
  const Program& program = *session->program();
  const auto text = [&](std::string_view expression) {
    return variable_for(expression, {program, session->machine(), program.map->labels}).text();
  };
  CHECK(text("mid.m") == "2");
  CHECK(text("mid.b") == "<its place is not known>");
  CHECK(refusal_of([&] { text("lives"); }) == Having{"several definitions"});
}

const NamedSources classes_program{{"game.cpp", R"(#include "see.h"
#include "far.h"
struct Root { int root = 1, both = 2; virtual void act() {} };
struct Left : virtual Root { int left = 3, side = 4, both = 5; };
struct Right : virtual Root {
  int right = 6, side = 7;
  void act() override { SEE(root + 100 * side + 10000 * both); }
};
struct Whole : Left, Right { char padding[300] = {}; int own = 8; } whole;
struct Plain { int plain = 9; };
struct One : Plain { int one = 10; };
struct Two : Plain { int two = 11; };
struct Twice : One, Two { Twice() { Two::plain = 12; } } twice;
struct Other { int one = 13; };
struct Picks : One, Other { using Other::one; } picks;
struct Holder { int& number; Holder& self; };
int numbers[3] = {14, 15, 16};
Holder holder{numbers[1], holder};
Two* two;
Far far;

void take(int& plain, const long long& wide, int&& moved, int (&row)[3], Right& right, int*& pointer) {
  SEE(plain + 100 * wide + 10000 * moved);  // take
  SEE(row[2] + 100 * sizeof row + 10000 * sizeof wide);
  SEE(right.root + 100 * right.side + 10000 * (&plain == numbers));
  SEE(*pointer);
}

int main() {
  SEE(whole.root + 100 * whole.both + 10000 * whole.Root::both);  // first
  SEE(whole.Left::side + 100 * whole.Right::side + 10000 * whole.right);
  SEE(twice.One::plain + 100 * twice.Two::plain + 10000 * picks.one);
  SEE(((Root*)&whole)->root + 100 * ((Right&)whole).side);
  two = &twice;
  SEE(((Twice*)two)->one + 100 * (two == &twice) + 10000 * ((char*)two - (char*)&twice));
  SEE(holder.self.self.number);
  SEE(far.near);
  whole.act();
  int* pointer = numbers;
  take(numbers[0], 17, 18, numbers, whole, pointer);
  int health = numbers[0];
  int& alias = health;
  alias += numbers[1];
  SEE(alias);
  return health;
}
)"},
                                   {"far.cpp", "#include \"far.h\"\nvoid Far::act() {}\n"},
                                   {"far.h", "struct Far { virtual void act(); int near = 19; };\n"}};

TEST_CASE("references give what they refer to, and bases lie where the compiler has them") {
  CHECK(Debugged(classes_program, "nvp", 'g').compare_with_compiler() == 13);

  Debugged game(classes_program, "ngaro", '0');
  CHECK(game.text("whole.root") == "<the object is not constructed>");
  game.run_to("first");
  CHECK(game.text("whole.side") == "'side' is ambiguous here; write Left::side or Right::side");
  CHECK(game.text("twice.plain") == "'plain' is ambiguous here; write One::Plain::plain or Two::Plain::plain");
  CHECK(game.text("twice.Two::Plain::plain") == "12");
  CHECK(game.text("(Plain*)&twice") == "struct Twice has the base Plain more than once");
  CHECK(game.text("(Whole*)(Root*)&whole") == Having{"Root is a virtual base of struct Whole"});
  CHECK(game.text("holder") == Having{"{number = 15, self = {number = 15, self = {"});
  const VariableNode plain = variable_for("twice", game.context()).child(1).child(0).child(0);
  CHECK(plain.text() == "12");
  CHECK(game.text(plain.expression) == "12");
  game.assign("two", "&twice");
  CHECK(game.text("two->two") == "11");
  game.run_to("take", "plain == 14");
  CHECK(game.text("row") == "{14, 15, 16}");
  game.assign("plain", "20");
  game.assign("holder.number", "moved");
  game.assign("row[2]", "21");
  game.assign("right.root", "22");
  CHECK(game.text("numbers") == "{20, 18, 21}");
  CHECK(game.text("whole.root") == "22");
}

TEST_CASE("damaged classes and namespaces are refused, or else are safe to debug with") {
  Debugged game(classes_program, "srisc", '0');
  game.run_to("take");
  const Program& whole = game.context().program;
  const std::string bytes = encode_debug_info(*whole.map->c);
  const size_t second_part = bytes.rfind("Root") - 50;
  const std::vector<size_t> line_counts(whole.map->files.size(), 100);
  Random random(5);
  int accepted = 0;
  for (int round = 0; round < 200; ++round) {
    std::string damaged = bytes;
    for (int count = 0; count < 4; ++count)
      damaged[second_part + random.below(bytes.size() - second_part)] = static_cast<char>(random.below(8));
    try {
      SourceMap map = *whole.map;
      map.c = std::make_shared<c::DebugInfo>(decode_debug_info(damaged, line_counts, "it"));
      ++accepted;
      c::CallStack stack(map, *whole.type, game.context().machine);
      for (const c::NamedValue& global : c::globals_of(stack)) c::text_of(global.value, stack);
      c::evaluate("right.root + ((Root*)&whole)->both + picks.one + Far::near", stack);
    } catch (const Error&) {
    }
  }
  CHECK(accepted > 5);
  CHECK(accepted < 200);
}

TEST_CASE("variable-length arrays have their lengths") {
  const NamedSources sources{{"game.c", R"(#include "see.h"
volatile int two = 2;
void take(int rows, int columns, short grid[rows][columns], short (*whole)[rows][columns]) {
  typedef char Row[columns + 1];
  SEE(grid[1][2] + 100 * sizeof *grid + 10000 * sizeof *whole);
  SEE((*(grid + 1))[0] + 100 * sizeof(Row));  // take
  Row row;
  seen(rows + columns + (row[two] = 0));
}
int main(void) {
  const int rows = two, columns = two + 1;
  short grid[rows][columns];
  for (int at = 0; at < 6; ++at) grid[at / 3][at % 3] = at;
  SEE(sizeof grid + 100 * sizeof grid[0] + 10000 * grid[1][1]);  // filled
  take(rows, columns, grid, &grid);
  return rows + columns;
}
)"}};
  for (const char level : {'0', 'g'}) {
    INFO("at -O", std::string(1, level));
    CHECK(Debugged(sources, "srisc", level).compare_with_compiler() == 3);
  }
  Debugged game(sources, "nvp", 'g');
  game.run_to("filled", "sizeof grid == 12");
  CHECK(game.text("grid") == "{{0, 1, 2}, {3, 4, 5}}");
  CHECK(variable_for("grid", game.context()).type == "short int[2][3]");
  game.run_to("take");
  CHECK(variable_for("grid", game.context()).type == "short int(*)[3]");
  CHECK(game.text("grid", 1) == "{{0, 1, 2}, {3, 4, 5}}");
}

TEST_CASE("errno and other thread-local variables are known") {
  const NamedSources sources{{"game.c", R"(#include <stdlib.h>
#include "see.h"
_Thread_local int first = 1, zero;
static _Thread_local int own = 2;
void other(void);
int main(void) {
  static _Thread_local int inner = 3;
  ++own, ++inner, ++zero;
  SEE(first + 100 * own + 10000 * inner + 1000000 * zero);
  other();
  seen(strtol("99999999999", 0, 10));
  return 0;  // last
}
)"},
                             {"other.cpp", R"(extern "C" {
#include "see.h"
}
static thread_local int own = 4;
namespace boss { thread_local int first = 5; }
extern "C" void other() {
  ++own;
  SEE(own + 100 * boss::first);
}
)"}};
  CHECK(Debugged(sources, "srisc", 'g').compare_with_compiler() == 2);
  Debugged game(sources, "ngaro", 'g');
  game.run_to("last", "errno != 0");
  CHECK(game.text("errno") == "34");
}

TEST_CASE("narrow arguments that are still in use have their values") {
  on_c_machines([](std::string_view id) {
    Debugged game(faulty("narrow.c"), id, 'g');
    REQUIRE(game.run_to({.where = "beep"}));
    CHECK(game.text("kind * 1000000 + power * 1000 + armour", 1) == "8100005");
    REQUIRE(game.run_to({.line = SourceLine{0, 6}, .condition = "kind == 8"}));
    CHECK(game.text("kind * 1000000 + power * 1000 + armour") == "8100005");
    game.assign("power", "253");
    CHECK(!game.run_to({.where = "beep"}));
    CHECK(lowering::exit_code_of(game.context().machine) == 1);  // The damage was 256, which is 0 as a byte.
  });
}

TEST_CASE("wide arguments, and those whose addresses are taken, have their values") {
  const NamedSources sources{{"game.c", R"(#include "see.h"
volatile int in = 3;
void twice(int* number, char* letter) { *number *= 2, *letter *= 2; }
void take(double real, long long wide, int number, char letter, float single) {
  twice(&number, &letter);
  SEE(real * 4 + single * 100);
  SEE((wide >> 32) + 100 * (wide & 15));
  SEE(number + 100 * letter);
}
int main(void) { take(in + 0.25, in * 0x100000002LL, in + 4, in + 5, in + 0.5F); }
)"}};
  CHECK(Debugged(sources, "ngaro", 'g').compare_with_compiler() == 3);
}

TEST_CASE("narrow arguments are followed through loops and switches, and onto the stack") {
  const NamedSources sources{{"game.c", R"(#include "see.h"
volatile int in = 1, out;
void many(char a, short b, _Bool c, unsigned char d, char e, short f, char g, char h, char i, short j) {
  const int k = in, l = in, m = in, n = in, o = in, p = in, q = in, r = in;
  for (int round = 0; round < 2; ++round) {
    SEE(a + b + c + d + e + f + g + h + i + j);
    switch (in + round) {
      case 0: out = k; break;
      case 1: out = l + k + m; break;
      case 2: out = m + n + o; break;
      case 3: out = n + l + p; break;
      case 4: out = o + q + r; break;
      case 5: out = p + q + r; break;
    }
  }
  a += 3;
  SEE(a * 1000 + b);
}
int main(void) { many(-in, -300 * in, in, 200 * in, 5 * in, 6 * in, 7 * in, 8 * in, 9 * in, 10 * in); }
)"}};
  CHECK(Debugged(sources, "srisc", 'g').compare_with_compiler() == 3);
}

}  // namespace
}  // namespace curio
