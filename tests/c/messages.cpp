// Where the compiler's and the linker's messages point, and how they spell names.
#include "tests/c/debugged.hpp"

namespace curio {
namespace {

/// Returns the first line of each message, without the folder.
std::string messages_of(const NamedSources& sources, char level = '2') {
  const Scratch scratch;
  std::string all;
  try {
    all = compiled(sources, "srisc", level, scratch).warnings;
  } catch (const std::runtime_error& error) {
    all = error.what();
  }
  std::string headings;
  for (std::string_view rest = all; !rest.empty();) {
    const std::string_view line = take_until(rest, "\n");
    if (line.starts_with(scratch.folder.string()))
      headings += fmt::format("{}\n", line.substr(scratch.folder.string().size() + 1));
  }
  return headings;
}

std::string undefined_at(std::string_view place, std::string_view name) {
  return fmt::format("{}: error: '{}' is not defined in any file of the program\n", place, name);
}

TEST_CASE("an undefined name is reported where it is used, at each level of optimisation") {
  const NamedSources sources{{"game.c", R"(#include "parts.h"
extern int table[], in_data, größe, pasted_name;
struct { int table; } other;
int* pointers[] = {
    0, &in_data};
void work(void (*action)(void)), callback(void);
int main(int count, char** words) {
  for (int i = 0; i < count; ++i) {
    work(0);  // not table
    other.table = sizeof table[0];
    { int table = i; other.table += table; }
#ifdef NEVER
    table[0] = 0;
#endif
    table[i] = *pointers[i];
    work(callback);
    BUMP_TWICE();
    /* 高 */ ++größe;
    count_frame();
    ++NAME(pasted);
  }
}
__attribute__((noipa)) void work(void (*action)(void)) {}
)"},
                             {"parts.h", R"(extern int score, frames;
#define BUMP() \
  (++score)
#define BUMP_TWICE() (BUMP(), BUMP())
#define NAME(start) start##_name
static inline void count_frame(void) {
  ++frames;
}
)"}};
  const std::vector<std::string> expected{
      undefined_at("game.c:5:9", "in_data"),     undefined_at("game.c:15:5", "table"),
      undefined_at("game.c:16:10", "callback"),  undefined_at("game.c:17:5", "score"),
      undefined_at("game.c:18:15", "größe"),     undefined_at("parts.h:7:5", "frames"),
      undefined_at("game.c:20:7", "pasted_name")};
  for (const char level : {'0', 'g', '2'}) {
    const std::string messages = messages_of(sources, level);
    for (const std::string& message : expected) CHECK(messages == Having{message});
    CHECK(messages.size() == join(expected, "").size());
  }
  const std::string messages = messages_of({{"undefined.c", contents_of(project_path("tests/faults/undefined.c"))}});
  CHECK(messages == Having{undefined_at("undefined.c:8:7", "score")});
  CHECK(messages.find("'score'") == messages.rfind("'score'"));
}

TEST_CASE("undefined names of C++ are reported where they are used") {
  const std::string messages = messages_of({{"game.cpp", R"(namespace hero { int lives; }
namespace boss { extern int lives; }
struct Ship { Ship(); static int count; };
int main() {
  for (Ship ship;; Ship()) {
    ++hero::lives;
    ++boss::lives;
    ++ship.count;
  }
})"}});
  CHECK(messages == Having{undefined_at("game.cpp:5:3", "Ship::Ship()")});
  CHECK(messages == Having{undefined_at("game.cpp:7:13", "boss::lives")});
  CHECK(messages == Having{undefined_at("game.cpp:8:12", "Ship::count")});
}

TEST_CASE("a name that is defined twice is reported at both definitions") {
  const std::string twin = "void act(void);\nint score;\nvoid\nact(void)\n{\n  ++score;\n}\n";
  for (const char level : {'0', '2'}) {
    const std::string messages = messages_of({{"game.c", twin + "int main(void) {}"}, {"twin.c", '\n' + twin}}, level);
    CHECK(messages == Having{"twin.c:3:5: error: 'score' is defined in more than one file\n"
                             "game.c:2:5: note: it is also defined here\n"});
    CHECK(messages == Having{"twin.c:5:1: error: 'act' is defined in more than one file\n"
                             "game.c:4:1: note: it is also defined here\n"});
  }
}

TEST_CASE("names in any script are spelled as written, and columns count characters") {
  const std::string messages = messages_of({{"game.c", R"(int main(void) {
  /* 高さ😀 */ größe = 高さ;
  _Static_assert(0, "zu groß");
  return 1 “ 2;
#error "\303\266 as written"
})"}});
  CHECK(messages == Having{"game.c:2:13: error: 'größe' undeclared"});
  CHECK(messages == Having{"game.c:2:21: error: '高さ' undeclared"});
  CHECK(messages == Having{R"(static assertion failed: "zu groß")"});
  CHECK(messages == Having{"game.c:4:12: error: stray '“' in program"});
  CHECK(messages == Having{R"("\303\266 as written")"});
}

TEST_CASE("an error in a macro's argument is no cycle of includes") {
  const std::string messages = messages_of({{"game.cpp", "#include \"twice.h\"\nint main() { return TWICE(nothing); }"},
                                            {"twice.h", "#define TWICE(x) (2 * x)\n"}});
  CHECK(messages ==
        "game.cpp:2:27: error: 'nothing' was not declared in this scope\n"
        "twice.h:1:23: note: in definition of macro 'TWICE'\n");
}

TEST_CASE("a message keeps the lines that led to it") {
  const std::string templates = messages_of({{"game.cpp", R"(struct Ship {};
template <class T> T twice(T one) { int unused = 1 << 40; return one + one; }
template <class T> T outer(T one) { return twice(one); }
constexpr int divide(int by) { return 1 / by; }
constexpr int inverse(int by) { return divide(by); }
constexpr int broken = inverse(0);
int main() { outer(Ship()); return unknown; })"}});
  CHECK(templates == Having{"(operand types are 'Ship' and 'Ship')\n"
                            "game.cpp:3:49: note: required from 'T outer(T) [with T = Ship]'\n"
                            "game.cpp:7:19: note: required from here\n"});
  CHECK(templates == Having{"is not a constant expression\n"
                            "game.cpp:5:46: note: in 'constexpr' expansion of 'divide(by)'\n"
                            "game.cpp:6:31: note: in 'constexpr' expansion of 'inverse(0)'\n"});
  CHECK(templates.find("not declared in this scope\ngame.cpp:6") == std::string::npos);

  const std::string inlined = messages_of({{"game.c", R"(char name[4];
static void fill(char* text) { __builtin_memcpy(text, "far too long", 12); }
static void rüste(char* text) { fill(text); }
int main(void) { rüste(name); })"}});
  CHECK(inlined == Having{"game.c:3:33: note: inlined from 'rüste'\ngame.c:4:18: note: inlined from 'main'\n"});
}

}  // namespace
}  // namespace curio
