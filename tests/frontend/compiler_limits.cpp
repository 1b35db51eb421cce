// Sources that would keep a compiler busy for ever, and what a compiler leaves behind.

#include <fcntl.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>

#include "engine/toolchain/compiler/compiler.hpp"
#include "tests/frontend/user.hpp"

namespace curio {
namespace {

std::string errors_within(const JobLimits& limits, const Scratch& scratch, std::string_view source) {
  return compile({test_catalog().machine("srisc"),
                  scratch.write("game.c", source),
                  {},
                  {},
                  test_catalog().sources(),
                  /*may_use_library=*/false,
                  nullptr,
                  limits})
      .errors;
}

/// Opens a pipe for writing. The result is null while nobody reads the pipe.
Descriptor writer_of(const std::string& pipe) {
  return Descriptor(::open(pipe.c_str(), O_WRONLY | O_NONBLOCK | O_CLOEXEC));
}

TEST_CASE("headers that include each other get an error that names them") {
  const User user;
  std::filesystem::copy(project_path("tests/faults/cycle"), user.folder);
  const Outcome outcome = user.run("asm game.c -o rom");
  CHECK(outcome.status == 1);
  CHECK(outcome.err ==
        "b.h:1:1: error: a.h includes b.h, which includes a.h again; if it is a header, put '#pragma once' at its top\n"
        "    1 | #include \"a.h\"\n      | ^\n");
  user.write("c.h", "struct Thing { int x; };\n#include \"parts/d.h\"\n");
  user.write("parts/d.h", "#include \"../c.h\"\n#include \"../c.h\"\n");
  for (const std::string source : {"game.c", "game.cpp"}) {
    user.write(source, "#include \"c.h\"\nint main(void) {}");
    CHECK(user.run("asm -o rom " + source)
              .err.starts_with("parts/d.h:1:1: error: c.h includes d.h, which includes c.h again"));
  }
  user.write("c.h", "#warning c\n#include \"parts/d.h\"\n");
  user.write("parts/d.h", "#warning d\n#include \"../c.h\"\n#include \"../c.h\"\n");
  CHECK(user.run("asm game.c -o rom").err ==
        Having{"parts/d.h:2:1: error: c.h includes d.h, which includes c.h again"});

  // A warning in a header and an error after it make no cycle.
  user.write("c.h", "#pragma once\n#include \"parts/d.h\"");
  user.write("game.c", "#include \"c.h\"\nint wrong = ;");
  CHECK(user.run("asm game.c -o rom").err.find("again") == std::string::npos);
  user.write("parts/d.h", "#include \"../c.h\"");
  user.write("c.h", "#pragma once\n#include \"parts/d.h\"\nint wrong = ;");
  CHECK(user.run("asm game.c -o rom").err.starts_with("c.h:3:13: error: expected expression"));
}

TEST_CASE("the compiler is stopped at each of its limits") {
  const Scratch scratch;
  const std::string stopped = "game.c:1:1: error: the compiler was stopped at its limit of ";
  JobLimits limits = compiler_limits;
  limits.memory_bytes = 512 * mebibyte;
  limits.printed_bytes = mebibyte;
  limits.file_bytes = 8 * mebibyte;
  CHECK(errors_within(limits, scratch, "#include \"/dev/zero\"") == Having{stopped + "512 MiB of memory"});
  CHECK(errors_within(limits, scratch, repeated("#warning " + repeated("w", 1000) + '\n', 2000)) ==
        Having{stopped + "1 MiB of messages"});
  CHECK(errors_within(limits, scratch, "char world[9000000] = {1};") == Having{stopped + "8 MiB of output"});
  CHECK(errors_within(limits, scratch, "#error memory exhausted") == Having{"#error memory exhausted"});
  REQUIRE(::mkfifo((scratch / "pipe").c_str(), 0600) == 0);
  limits.time = std::chrono::seconds(1);
  CHECK(errors_within(limits, scratch, "#include \"pipe\"") == Having{stopped + "1 seconds"});
  CHECK(!writer_of(scratch / "pipe"));
}

TEST_CASE("a signal ends the compiler and removes its folder") {
  for (const std::string call : {"asm game.c -o rom", "game.c --headless", "export game.c -o game.png"}) {
    for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
      INFO(call, " ", number);
      const User user;
      user.write("game.c", "#include \"pipe\"");
      REQUIRE(::mkfifo((user / "pipe").c_str(), 0600) == 0);
      make_folder(user / "tmp", Privacy::Usual);
      Process curio = user.start(call, "", [&] {
        ::setenv("TMPDIR", (user / "tmp").c_str(), 1);
        std::signal(number, SIG_DFL);
      });
      Descriptor writer;
      REQUIRE(eventually([&] { return static_cast<bool>(writer = writer_of(user / "pipe")); }));
      curio.signal(number);
      const Outcome outcome = curio.wait();
      CHECK((outcome.status == 128 + number && outcome.err.empty()));
      CHECK(!writer_of(user / "pipe"));
      CHECK(entries_of(user / "tmp").empty());
    }
  }
}

TEST_CASE("a program that Curio starts is no child of its own, so it needs no reaping") {
  const Scratch scratch;
  start_program({"sh", "-c", R"(echo $$ >"$0.new" && mv "$0.new" "$0")", scratch / "id"});
  REQUIRE(eventually([&] { return scratch.has("id"); }));
  CHECK(::waitpid(std::stoi(scratch.read("id")), nullptr, 0) == -1);
  CHECK(refusal_of([&] { start_program({scratch / "missing"}); }) == Having{"missing: No such file"});
}

}  // namespace
}  // namespace curio
