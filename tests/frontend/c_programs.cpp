// Tests of C through the command line: options, messages, encodings, cartridges and a missing compiler.

#include <set>

#include "engine/base/compression.hpp"
#include "tests/frontend/user.hpp"

namespace curio {
namespace {

void hide_compiler() { ::setenv("PATH", "/nowhere", 1); }

TEST_CASE("C reads and writes the console, and ends with a code, as a source and as a ROM") {
  const User user;
  user.write("sum.c", R"(#include <stdio.h>
#include <time.h>
#include <unistd.h>
int main(void) {
  int sum = 0;
  for (int number; scanf("%d", &number) == 1;) sum += number;
  sleep(2);
  printf("%d after %d s%c", sum, (int)time(NULL), 0);
  return sum - 6;
})");
  for (const std::string machine : {"srisc", "nvp", "ngaro"}) {
    REQUIRE(user.run(fmt::format("asm sum.c -o sum.{0} --machine {0}", machine)).status == 0);
    const Outcome outcome = user.run("sum." + machine + " --headless", "1 2\n3");
    CHECK(outcome.out == std::string_view("6 after 2 s\0", 12));
    CHECK(outcome.err == "");
    CHECK(outcome.status == 0);
    const auto report = user.report("sum.c --machine " + machine, "4", 1);
    CHECK(report["status"] == "halted");
    CHECK(report["exit_code"] == -2);
    CHECK(report == user.report("sum." + machine + " --quirks", "4", 1));
  }
  for (const std::string rom : {"sum.srisc", "sum.nvp"})
    CHECK(user.report(rom + " --memory 0x80000", "", 1)["fault"].get<std::string>() ==
          Having{"was built for --memory 0x10000"});
  user.write("typing", "30 type 17\\x088\\n\n40 type x\\n\n");
  CHECK(user.run("sum.nvp --headless --input typing").out == Having{"17\b \b8\nx\n18 after 2 s"});
}

TEST_CASE("the name picks the machine, the options reach the compiler, and a cartridge keeps both") {
  const User user;
  user.write("my game/@main.nvp.c",
             "#include <level.h>\nint more(void);\nint main(void) {\n  return more() + LEVEL + WIDTH;\n}\n");
  user.write("my game/-more.c", "int more(void) {\n#ifdef __OPTIMIZE__\n  return 100;\n#endif\n  return 200;\n}\n");
  user.write("my game/parts #$/level.h", "#define LEVEL 20\n");
  const auto run = [&](
                       Words words, const std::function<void()>& prepare = [] {}) {
    words.insert(words.begin(), curio_binary);
    const auto set_up = [&] {
      confine_to(user.folder);
      prepare();
    };
    return Process(words, "", set_up).wait();
  };
  const auto on_game = [&](const char* command, const Words& more) {
    Words words{command, "my game/@main.nvp.c", "my game/-more.c", "-Imy game/parts #$", "-D", "WIDTH=1 + 2"};
    words.insert(words.end(), more.begin(), more.end());
    return run(words);
  };
  CHECK(on_game("run", {"--headless", "--report", "r"}).err == "");
  CHECK(user.read("r") == Having{R"({"machine":"nvp","status":"halted","exit_code":123,)"});
  on_game("run", {"--headless", "-O0", "--machine", "ngaro", "--report", "r"});
  CHECK(user.read("r") == Having{R"({"machine":"ngaro","status":"halted","exit_code":223,)"});

  REQUIRE(on_game("export", {"-o", "game.png", "--machine", "srisc"}).err == "");
  CHECK(run({"game.png", "--headless", "--break", "@main.nvp.c:4", "--report", "r"}, hide_compiler).status == 0);
  CHECK(user.read("r") == Having{"breakpoint"});
  const Outcome copied = run({"new", "copy", "--from", "game.png"}, hide_compiler);
  CHECK(copied.err == Having{"run it with 'curio copy'"});
  run({"copy", "--headless", "--report", "r"});
  CHECK(user.read("r") == Having{R"({"machine":"srisc","status":"halted","exit_code":123,)"});
  CHECK(user.read("copy/parts #$/level.h") == "#define LEVEL 20\n");

  user.write("plain.c", "int main(void) {}");
  CHECK(user.run("asm plain.c plain.h -o plain.nvp").err ==
        Having{"plain.nvp holds a ROM for srisc; add --machine nvp"});
  CHECK(user.refusal("kram/guess -O2") == Having{"-O is only for a source in C"});
  CHECK(user.refusal("a.c -O3") == Having{"-O0, -Og and -O2, not -O3"});
  CHECK(user.refusal("a.c b.txt") == Having{"unexpected argument 'b.txt'"});
  CHECK(user.refusal("a.kram.c --headless") == Having{"a.kram.c: kram does not run C; these do: ngaro, nvp, srisc"});
  CHECK(user.refusal("a.c --headless") == Having{"a.c: cannot read"});
}

TEST_CASE("the compiler's and the linker's messages have the assembler's form") {
  const User user;
  const auto errors_of = [&](std::string_view source, int status = 1, const std::string& more = "") {
    user.write("src/game.c", source);
    const Outcome outcome = user.run("asm src/game.c -o rom" + more);
    CHECK(outcome.status == status);
    return outcome.err;
  };
  CHECK(errors_of("int main(void) {\n\tint unused;\n}", 0) ==
        "src/game.c:2:6: warning: unused variable 'unused' [-Wunused-variable]\n    2 |         int unused;\n      |   "
        "          ^~~~~~\n");
  user.write("src/bad.h", "int f(void) { return \x1B nothing; }");
  const std::string in_header = errors_of("#include \"bad.h\"\n#error \x1B[2J%s\n");
  CHECK(in_header == Having{"src/bad.h:1:24: error: 'nothing' undeclared"});
  CHECK(in_header.find('\x1B') == std::string::npos);
  CHECK(errors_of("void gone(void);\nint main(void) {\n  gone();\n}") ==
        Having{"src/game.c:3:3: error: 'gone' is not defined in any file"});
  CHECK(errors_of("int mian(void) { return 0; }") == Having{"src/game.c:1:1: error: there is no function 'main'"});
  CHECK(errors_of("int main(void) { next_frame(); }") == Having{"note: 'next_frame' needs #include <curio.h>"});
  user.write("twin.c", "\nint twin = 2;");
  CHECK(errors_of("int twin = 1;\nint main(void) { return twin; }", 1, " twin.c") ==
        Having{"twin.c:2:5: error: 'twin' is defined in more than one file"});
  CHECK(errors_of("#include <curio.h>\n\nTUNE(song, 5);\nint main(void) {}") == Having{"src/game.c:3:"});

  const std::string large = "\nchar world[2000000];\nint main(void) { return world[1]; }";
  CHECK(errors_of(large, 1, " --machine nvp") == Having{"src/game.c:2:6: error: the program is too large for memory"});
  CHECK(errors_of(large, 1, " --machine nvp") == Having{"add --memory 0x300000"});
  CHECK(errors_of(large, 0, " --machine nvp --memory 0x300000") == "");
  CHECK(errors_of(replaced(large, "2000000", "2000000000"), 1, " --machine ngaro") == Having{"it has no --memory"});
}

TEST_CASE("a source is the same program in each encoding") {
  const User user;
  const std::string source = "#include \"n.h\"\nint main(void) {\n  return N + __LINE__;\n}\n";
  std::string wide = "\xFF\xFE";
  for (const char letter : source) wide += {letter, '\0'};
  user.write("n.h", "#define N 4");
  for (const std::string& bytes : {"\xEF\xBB\xBF" + replaced(source, "\n", "\r\n"), wide}) {
    user.write("game.c", bytes);
    CHECK(user.report("game.c", "", 1)["exit_code"] == 7);
    CHECK(user.report("game.c --break game.c:3")["status"] == "breakpoint");
  }
}

TEST_CASE("a missing compiler or library gets one line, and a new game needs no library") {
  const User user;
  REQUIRE(user.run("new coins --language c").out == "coins/game.c\n");
  CHECK(user.run("new other --language c --machine nvp").out == "other/game.nvp.c\n");
  CHECK(user.refusal("new third --language c --machine 316") == Having{"316 does not run C"});
  const Outcome without = user.run("coins/game.c --headless", "", hide_compiler);
  CHECK(without.status == 2);
  CHECK(without.err ==
        "curio: coins/game.c: C needs a compiler; install it with: sudo apt install gcc-riscv64-unknown-elf\n");

  // This compiler says that it has no picolibc, and is the real one otherwise.
  const std::string path = std::getenv("PATH");
  const Path gcc = user.write("bin/riscv64-unknown-elf-gcc", R"(#!/bin/sh
case "$*" in *-print-file-name*) echo picolibc.specs ;; *) PATH=${PATH#*:} exec riscv64-unknown-elf-gcc "$@" ;; esac)");
  std::filesystem::permissions(gcc, std::filesystem::perms::owner_all);
  const auto hide_library = [&] { ::setenv("PATH", (user / "bin" + ':' + path).c_str(), 1); };
  user.write("hello.c", "#include <stdint.h>\n#include <stdio.h>\nint main(void) {}");
  CHECK(
      user.run("hello.c --headless", "", hide_library).err ==
      "curio: hello.c: stdio.h needs the C library; install it with: sudo apt install picolibc-riscv64-unknown-elf\n");
  CHECK(user.run("asm coins/game.c -o light", "", hide_library).err == "");
  CHECK(user.run("asm coins/game.c -o full").err == "");
  CHECK((user.read("light") == user.read("full")));

  user.write("walk", "1 press right\n");
  std::set<std::string> pictures;
  for (const std::string machine : {"srisc", "nvp", "ngaro"}) {
    user.report("coins/game.c --input walk --max-frames 90 --screenshot s.png --machine " + machine);
    pictures.insert(user.read("s.png"));
  }
  CHECK(pictures.size() == 1);
  CHECK(user.report("coins/game.c --input walk --max-frames 90 --break game.c:27")["status"] == "breakpoint");
}

TEST_CASE("a recording of a bundled game in C plays on the build that it was made with") {
  const User user;
  const auto report = user.report("srisc/wick --max-frames 20 --record wick.input");
  REQUIRE(user.read("wick.input") == Having{"# held image: "});
  // This stands for what another compiler made of the game.
  user.write("other.c", "#include <curio.h>\nint main(void) { for (;;) next_frame(); }");
  REQUIRE(user.run("asm other.c -o other.srisc").status == 0);
  const auto other = user.report("other.srisc --max-frames 20 --record other.input");
  const std::string rom = user.read("other.srisc");
  const std::string note = fmt::format("# ROM: srisc/wick\n# held image: {} {}\n", rom.size(),
                                       hex_of(Compressor().compress(rom, Compressor::small)));
  user.write("other.input", replaced(user.read("other.input"), "# ROM: other.srisc\n", note));
  CHECK(user.report("srisc/wick --input other.input") == other);
  CHECK(user.report("srisc/wick --input wick.input") == report);
}

TEST_CASE("the bundled games in C play and debug without a compiler") {
  const User user;
  const Outcome outcome = user.run("nvp/beacon --headless --break main --report r", "", hide_compiler);
  CHECK(outcome.err == "");
  CHECK(user.read("r") == Having{"breakpoint"});
  CHECK(user.run("export nvp/beacon -o beacon.png --max-frames 1", "", hide_compiler).err == "");
  CHECK(user.run("new copy --from beacon.png", "", hide_compiler).out == "copy/main.c\n");
  REQUIRE(user.run("asm copy -o copied").err == "");
  REQUIRE(user.run("asm nvp/beacon -o bundled").err == "");
  CHECK((user.read("copied") == user.read("bundled")));
}

}  // namespace
}  // namespace curio
