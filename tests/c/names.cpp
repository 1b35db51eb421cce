// What a name means in the debugger: it must be what it means to the compiler at that line.
#include "engine/debug/c/names.hpp"

#include "engine/debug/c/tokens.hpp"
#include "engine/debug/inspection/source_lookup.hpp"
#include "tests/c/debugged.hpp"

namespace curio {
namespace {

const NamedSources namespaces_program{
    {"game.cpp", R"(#include "see.h"
#include "shared.h"
int lives = 1, late = 2, count = 3, side = 4;
static volatile int secret = 5;
namespace { volatile int hidden = 6; }
static union { int whole; char part; };
enum class Mode { Easy = 7, Hard };
enum class Size : char { Hard = 9 };
enum { Loose = 10 };

namespace hero {
int lives = 11;  // hero's
int only_here = 12;
int speed = 13;
void act() {
  SEE(lives);  // in hero
}
}
namespace boss {
// How many are left.
int lives = 14;
int speed = 15;
extern int announced;
enum Rage { Loose = 16 };
inline namespace v2 { int version = 17; }
namespace { volatile int hidden = 18; }
namespace arm { int reach = 19; void act(); }
void act() {
  SEE(lives);  // in boss
  SEE(::lives + 100 * hero::lives);
  SEE(late);
  SEE(announced);
  SEE(Loose + 100 * ::Loose + 10000 * Rage::Loose);
  SEE(version + 100 * boss::version + 10000 * v2::version);
  SEE(hidden + 100 * ::hidden + 10000 * boss::hidden);
  SEE(arm::reach);
}
int late = 20;
int announced = 21;
}
int announced = 22;
void boss::arm::act() {
  SEE(lives + 100 * reach);
}
namespace limb = boss::arm;
namespace both { using namespace hero; using boss::speed; }

void imports() {
  SEE(limb::reach + 100 * both::lives + 10000 * both::speed);
  SEE(lives);
  {
    SEE(lives);
    using boss::lives;
    using namespace hero;
    namespace b = boss;
    SEE(lives + 100 * speed + 10000 * b::speed);
  }
  using enum Size;
  SEE(Hard);
  SEE((int)Mode::Hard + 100 * (int)Size::Hard);
}
namespace inner {
int speed = 23;
void act() {
  using namespace hero;
  SEE(speed);
}
}

struct Shape {
  static int count;
  static constexpr int most = 24;
  enum { Corners = 25 };
  int side = 26;
  struct Part { static int total() { SEE(count); return 0; } };
  static void tally() {
    SEE(count + 100 * most);  // static function
  }
};
int Shape::count = 27;
struct Square : Shape {
  int lives = 28;
  Square() {
    static int made = 29;
    SEE(made + 100 * side);
  }
  void act(int count) {
    SEE(lives + 100 * side + 10000 * Corners);
    SEE(count + 100 * Shape::count + 10000 * ::count);
    SEE(this->count + 100 * Shape::side + 10000 * ::side);
    int late = 30, copied = 31;
    static int secret = 32;
    const auto lambda = [this, &late, copied](int by) {
      SEE(late + 100 * copied + 10000 * by);
      SEE(lives + 100 * secret);  // in lambda
    };
    copied = 0;
    lambda(33 + copied);
    struct Local {
      int late = 34;
      void act() { SEE(late + 100 * secret); }
    };
    Local().act();
  }
};
template <class T, int count> struct Pool {
  static inline int used = 35 + count;
  void act() {
    SEE(count + 100 * used + 10000 * sizeof(T));  // in template
  }
};

int main() {
  hero::act(), boss::act(), boss::arm::act(), imports(), inner::act(), Shape::tally(), Shape::Part::total();
  Square().act(36);
  Pool<int, 1>().act(), Pool<Pool<char, 1>, 2>().act();
  whole = 0x125;
  SEE((Pool<int,1>::used + 100 * Pool<Pool<char, 1>, 2>::used));
  SEE(secret + 100 * hidden + 10000 * part);
  SEE(Square::count + 100 * Square::Corners + 10000 * sizeof(Square));
  other();
  SEE(shared + 100 * far::away);
  return hero::only_here + boss::late + announced;  // last
}
)"},
    {"other.cpp", R"(#include "see.h"
#include "shared.h"
static volatile int secret = 40;
namespace { volatile int hidden = 41; }
namespace far { int away = 42; }
void other() {
  SEE(secret + 100 * hidden + 10000 * shared);
}
)"},
    {"shared.h", "inline int shared = 43;\nnamespace far { extern int away; }\nvoid other();\n"}};

TEST_CASE("names of C++ mean what they do to the compiler") {
  CHECK(Debugged(namespaces_program, "srisc", 'g').compare_with_compiler() == 33);
  CHECK(Debugged(namespaces_program, "ngaro", '0').compare_with_compiler() == 33);
}

/// Checks that each variable's expression leads to that variable, also for its parts.
void check_expressions(const VariableNode& node, const DebugContext& context) {
  INFO(node.name, " as ", node.expression);
  CHECK(variable_for(node.expression, context).address == node.address);
  for (size_t index = 0; index < node.child_count; ++index) check_expressions(node.child(index), context);
}

TEST_CASE("a name that may mean several things says so, and lists and hovers tell namesakes apart") {
  Debugged game(namespaces_program, "nvp", '0');
  const auto hover = [&](std::string_view name, std::string_view line) {
    return describe_c_name(name, game.context(), game.line_of(line)).value();
  };
  REQUIRE(game.run_to({.where = "boss::act", .condition = "lives == 14"}));
  CHECK(game.text("lives") == "14");
  CHECK(hover("lives", "in boss").heading == "int lives = 14");
  CHECK(hover("lives", "in hero").heading == "int lives = 11");
  CHECK(hover("lives", "hero's").heading == "int lives = 11");
  CHECK(hover("boss::lives", "last").comment == "How many are left.");
  CHECK(hover("hero::act", "last").heading == "void act()");
  CHECK(game.text("hero::act == act") == "0");

  std::vector<std::string> names;
  for (const VariableNode& global : CVariables(game.context()).globals()) {
    check_expressions(global, game.context());
    names.push_back(global.name);
  }
  for (const char* name : {"lives", "hero::lives", "boss::lives", "Shape::count", "Shape::most", "shared"})
    CHECK(std::ranges::count(names, name) == 1);

  game.run_to("static function");
  CHECK(game.text("side") == "'side' is a member of each object; name one, as in object.side");
  game.run_to("last");
  CHECK(game.text("speed") == "'speed' is ambiguous here; write hero::speed or boss::speed or inner::speed");
  CHECK(game.text("Hard") == "'Hard' is ambiguous here; write Mode::Hard or Size::Hard");
  CHECK(game.text("Mode::Hard") == "Hard");
  CHECK(game.text("only_here") == "12");
  CHECK(game.text("'other.cpp'::hidden") == "41");
  CHECK(game.text("hero::reach") == Having{"unknown name 'hero::reach'"});
  CHECK(game.text("boss::livs") == "unknown name 'boss::livs'; did you mean 'boss::lives'?");
  game.assign("boss::lives", "hero::lives + 1");
  CHECK(game.text("boss::lives") == "12");

  const c::DebugInfo& info = *game.context().program.map->c;
  CHECK(c::entries_of(info, "arm::act").size() == 1);
  CHECK(c::entries_of(info, "::boss::arm::act") == c::entries_of(info, "arm::act"));
  CHECK(c::entries_of(info, "Pool::act").size() == 2);
  CHECK(c::entries_of(info, "hero::arm::act").empty());
}

TEST_CASE("a breakpoint stops at a line in a lambda or a template") {
  Debugged game(namespaces_program, "srisc", 'g');
  game.run_to("in lambda", "lives == 28");
  CHECK(game.context().c_stack().at(0)->line == game.line_of("in lambda"));
  game.run_to("in template", "count == 2");
  CHECK(game.context().c_stack().at(0)->line == game.line_of("in template"));
}

TEST_CASE("names of C mean what they do to the compiler") {
  const NamedSources sources{{"game.c", R"(#include "see.h"
void one(void), two(void);
extern int common;
int size = 1;
static int helper(void) { return 1; }
int main(void) {
  int depth = 2;
  one(), two(), helper();
  SEE(common);
  {
    SEE(size + 100 * depth);  // before
    int size = 3, depth = 4;
    SEE(size + 100 * depth);
    {
      extern int size;
      enum { depth = 5 };
      SEE(size + 100 * depth);
    }
  }
  int size = 6;
  void nested(int by) {
    SEE(size + 100 * by);
  }
  nested(7);
  return 0;
}
)"},
                             {"one.c", R"(#include "see.h"
static int count = 8, common = 9;
enum { LIMIT = 10 };
struct item { char a; } first_item;
static int helper(void) { return 2; }
void one(void) {
  int (*action)(void) = helper;
  SEE(count + 100 * common + 10000 * LIMIT);
  SEE(sizeof(struct item) + 100 * (action == helper));
}
)"},
                             {"two.c", R"(#include "see.h"
static int count = 11;
int common = 12;
enum { LIMIT = 13 };
struct item { int a, b; } second_item;
void two(void) {
  SEE(count + 100 * common + 10000 * LIMIT);
  SEE(sizeof(struct item));
}
)"}};
  CHECK(Debugged(sources, "nvp", '0').compare_with_compiler() == 9);

  Debugged game(sources, "srisc", '0');
  game.run_to("before", "size == 1");
  CHECK(game.text("count") == "'count' is ambiguous here; write 'one.c'::count or 'two.c'::count");
  CHECK(game.text("'one.c'::count + 100 * 'two.c'::count") == "1108");
  CHECK(game.text("'game.c'::count") == Having{"ambiguous"});
  CHECK(game.text("'three.c'::count") == "the program compiles no source 'three.c'");
  CHECK(game.text("LIMIT") == Having{"ambiguous"});
  const CVariables variables(game.context());
  for (const VariableNode& global : variables.globals()) check_expressions(global, game.context());
  const std::vector<VariableNode> locals = variables.locals(*variables.stack().at(0));
  REQUIRE(locals.size() == 1);
  CHECK(locals[0].text() == "2");
}

TEST_CASE("a hover takes in the namespaces before a name") {
  for (const auto& [line, designator] : {std::pair("x = boss::arm::reach;", "boss::arm::reach"),
                                         {"return ::reach;", "::reach"},
                                         {"x = Pool<Box<int>>::reach;", "Pool<Box<int>>::reach"},
                                         {"f(all[i].Arm::reach)", "all[i].Arm::reach"},
                                         {"x = a ? b : reach;", "reach"}})
    CHECK(c::designator_at(line, std::string_view(line).find("reach")) == designator);
}

}  // namespace
}  // namespace curio
