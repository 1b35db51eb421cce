// Reloading a project: which changes restart it, and which sources are compiled again.

#include "engine/toolchain/lowering/exit_record.hpp"
#include "tests/control/harness.hpp"
#include "tests/support/process.hpp"

namespace curio {
namespace {

/// A project that is open, with a compiler that notes each source that it compiles.
class OpenProject : public ControllerHarness {
 public:
  OpenProject() {
    const Path gcc = scratch.write("bin/riscv64-unknown-elf-gcc", R"(#!/bin/sh
for last; do :; done
case $last in *.c) basename "$last" >>"$(dirname "$0")/log" ;; esac
PATH=${PATH#*:} exec riscv64-unknown-elf-gcc "$@")");
    std::filesystem::permissions(gcc, std::filesystem::perms::owner_all);
    ::setenv("PATH", (scratch / "bin" + ':' + path_).c_str(), 1);
  }
  OpenProject(const OpenProject&) = delete;
  OpenProject& operator=(const OpenProject&) = delete;
  ~OpenProject() { ::setenv("PATH", path_.c_str(), 1); }

  void write(const std::string& name, std::string_view text) const { scratch.write("game/" + name, text); }

  /// Waits until a program that has been built anew has ended, and returns its exit code.
  i32 next_exit_code() {
    REQUIRE(eventually(
        [&] { return work_until([&] { return view.program != last_ && view.state == RunState::Halted; }, 20); }));
    last_ = view.program;
    CHECK(view.source_errors == "");
    return lowering::exit_code_of(session().machine()).value();
  }
  std::string next_errors() {
    const std::string before = view.source_errors;
    REQUIRE(eventually([&] { return work_until([&] { return view.source_errors != before; }, 20); }));
    return view.source_errors;
  }

  /// Returns the names of the sources that have been compiled since the last call, in order of name.
  std::string compiled() const {
    std::vector<std::string> names;
    const std::string log = scratch.has("bin/log") ? scratch.read("bin/log") : "";
    for (std::string_view rest = log; !rest.empty();) names.emplace_back(take_until(rest, "\n"));
    std::ranges::sort(names);
    std::filesystem::remove(scratch / "bin/log");
    return join(names, " ");
  }

 private:
  std::string path_ = std::getenv("PATH");
  std::shared_ptr<const Program> last_;
};

TEST_CASE("a save compiles only the sources that it affects, and never the runtime") {
  OpenProject project;
  project.write("curio.toml", "edition = 2\ninclude = ['lib']");
  project.write("lib/speed.h", "#define SPEED 10");
  project.write("level.bin", "\1");
  project.write("blob", "\1");
  project.write("enemy.c", "#include \"speed.h\"\nint enemy(void) { int unused; return SPEED; }");
  project.write("blob.c", R"(__asm__(".pushsection .rodata\n.globl blob\nblob: .incbin \"blob\"\n.popsection");)");
  const std::string main = R"(#include <curio.h>
DATA(level, "level.bin");
extern const char blob[];
int enemy(void);
int main(void) { return enemy() + level[0] + 1000 * blob[0] + 100; })";
  project.write("main.c", main);
  project.send(command::Open{{.request = {project.scratch / "game"}}});
  CHECK(project.next_exit_code() == 1111);
  CHECK(project.compiled() == Having{"blob.c enemy.c main.c"});

  project.write("main.c", replaced(main, "+ 100;", "+ 200;"));
  CHECK(project.next_exit_code() == 1211);
  CHECK(project.compiled() == "main.c");
  CHECK(project.view.program->warnings == Having{"enemy.c:2:23: warning: unused variable"});
  CHECK(project.view.program->map->declarations.contains("enemy"));

  project.write("lib/speed.h", "#define SPEED 20");
  CHECK(project.next_exit_code() == 1221);
  CHECK(project.compiled() == "enemy.c");

  project.write("level.bin", "\2");
  CHECK(project.next_exit_code() == 1222);
  CHECK(project.compiled() == "");

  project.write("blob", "\2");
  CHECK(project.next_exit_code() == 2222);
  CHECK(project.compiled() == "blob.c");

  // A header beside the source is found before the one in lib.
  project.write("speed.h", "#define SPEED 30");
  project.write("level.bin", "\3");
  CHECK(project.next_exit_code() == 2233);
  CHECK(project.compiled() == "enemy.c");
}

TEST_CASE("sources that come and go are noticed, as is curio.toml, and other files are not") {
  OpenProject project;
  project.write("main.c", "int more(void);\nint main(void) { return more(); }");
  project.send(command::Open{{.request = {project.scratch / "game"}}});
  CHECK(project.next_errors() == Having{"'more' is not defined"});
  project.write("more.c", "#ifndef N\n#define N 1\n#endif\nint more(void) { return N; }");
  CHECK(project.next_exit_code() == 1);
  project.compiled();

  const auto running = project.view.program;
  for (const char* other : {"shot.png", ".more.c.swp", "more.c~", "unused.h", "old/more.c"}) project.write(other, "x");
  project.work(100);
  CHECK(project.view.program == running);

  project.write("curio.toml", "defnes = { N = 2 }");
  CHECK(project.next_errors() == Having{"curio.toml:1:1: error: unknown key"});
  project.write("curio.toml", "defines = { N = 2 }\nsources = ['*.c', 'src/*.c']");
  CHECK(project.next_exit_code() == 2);
  std::filesystem::remove(project.scratch / "game/more.c");
  CHECK(project.next_errors() == Having{"'more' is not defined"});
  project.write("src/other.c", "int more(void) { return N + 1; }");
  CHECK(project.next_exit_code() == 3);
}

TEST_CASE("a project that changes its machine or its language opens afresh") {
  OpenProject project;
  project.write("main.c", "int main(void) { return 5; }");
  project.send(command::ShowDebugger{});
  project.send(command::Open{{.request = {project.scratch / "game"}}});
  CHECK(project.next_exit_code() == 5);
  const u64 opened = project.view.open_count;
  project.write("curio.toml", "machine = 'ngaro'");
  CHECK(project.next_exit_code() == 5);
  CHECK(project.view.program->type->id == "ngaro");
  CHECK(project.view.open_count == opened + 1);
  project.write("main.asm", "nop");
  project.write("curio.toml", "machine = 'ngaro'\nsources = ['main.asm']");
  CHECK(eventually([&] { return project.work_until([&] { return project.view.open_count == opened + 2; }, 20); }));
  CHECK(project.view.program->map->c == nullptr);
}

}  // namespace
}  // namespace curio
