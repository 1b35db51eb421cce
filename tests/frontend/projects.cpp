// Tests of projects on the command line: which files make the program, curio.toml, and the way through a cartridge.

#include "engine/programs/formats/cartridge.hpp"
#include "tests/frontend/user.hpp"

namespace curio {
namespace {

constexpr std::string_view loads_levels = "loadi r1, LEVELS\njump $\n";

TEST_CASE("a folder's C files are one program, in run, asm and export") {
  const User user;
  user.write("tanks/enemy.c", "// int main(void) {\nint enemy(void) { return 4; }\n");
  user.write("tanks/play.nvp.c", "// Title: Tide Tanks\nint enemy(void);\nint\nmain(void) { return enemy() + 1; }\n");
  for (const char* ignored : {"tanks/.#enemy.c", "tanks/._play.c", "tanks/tools/convert.c", "tanks/notes.txt"})
    user.write(ignored, "not C");
  const auto report = user.report("tanks/", "", 1);
  CHECK(report["machine"] == "nvp");
  CHECK(report["exit_code"] == 5);
  REQUIRE(user.run("asm tanks -o tanks.nvp").err == "");
  CHECK(user.report("tanks.nvp", "", 1) == report);

  // The title comes from the source with main, wherever that stands.
  REQUIRE(user.run("export tanks/enemy.c tanks/play.nvp.c -o a.png --max-frames 1").err == "");
  CHECK(decode_cartridge(user.read("a.png"), all_machines()).game.title == "Tide Tanks");
  CHECK(user.run("tanks/play.nvp.c --headless").err ==
        Having{"tanks/enemy.c: note: this file seems to have 'enemy', but is not part of the program"});
}

TEST_CASE("a folder of assembly runs its one main source, and any other folder is refused with the cause") {
  const User user;
  user.write("a/game.nvp.asm", ".include \"part.nvp.asm\"\n.include \"more.asm\"\n");
  user.write("a/part.nvp.asm", "print *text\n");
  user.write("a/more.asm", "jmp $\ntext: .string \"here\"");
  CHECK(user.run("a --headless --max-steps 9").out == Having{"here"});
  user.write("a/other.316.asm", "");
  CHECK(user.refusal("a --headless") == Having{"a: there are several programs here: game.nvp.asm, other.316.asm"});
  user.write("a/tool.c", "");
  CHECK(user.refusal("a --headless") == Having{"there is both C and assembly here"});
  user.write("a/curio.toml", "sources = ['game.nvp.asm']");
  CHECK(user.run("a/curio.toml --headless --max-steps 9").out == Having{"here"});
  CHECK(user.refusal("a -I x --headless") == Having{"only for a program in C"});
  user.write("empty/notes.txt", "");
  CHECK(user.refusal("empty --headless") == Having{"empty: there is no source in C or assembly here"});
  user.write("plain/main.asm", "jump $");
  CHECK(user.refusal("plain --headless") == Having{"add --machine"});
  CHECK(user.report("plain --machine srisc")["status"] == "halted");
}

TEST_CASE("each key of curio.toml takes effect, and the command line wins") {
  const User user;
  user.write("game/curio.toml", R"(id = "tide-tanks"
title = "Tide Tanks"
about = """Two
lines"""
controls = "{a} fires"
edition = 2
machine = "nvp"
sources = ["src/**/*.c", "main.c", "none/*.c"]
include = ["lib"]
defines = { LEVELS = 3, HALF = 0.5, IS_ON = true, SUM = "1 + 2" }
memory = 0x200000
clock = 60_000_000
rewind = false
)");
  user.write("game/lib/levels.h", "#define TOTAL (LEVELS * 10 + (int)(HALF * 2) + IS_ON + SUM + CURIO_EDITION)");
  user.write("game/src/deep/er/total.c", "#include <levels.h>\nint total(void) { return TOTAL; }");
  user.write("game/main.c",
             "// Title: Other\nint total(void);\nchar large[1500000];\nint main(void) { return total() + large[9]; }");
  user.write("game/left_out.c", "not C");
  const auto report = user.report("game --record r.input", "", 1);
  CHECK(report["machine"] == "nvp");
  CHECK(report["exit_code"] == 37);
  CHECK(user.read("r.input") == Having{"# clock: 60000000\n"});
  CHECK(user.report("game -D LEVELS=5 --machine ngaro --clock 7000 --record r.input", "", 1)["exit_code"] == 57);
  CHECK(user.read("r.input") == Having{"# clock: 7000\n"});

  REQUIRE(user.run("export game -o game.png --max-frames 1").err == "");
  const Game game = decode_cartridge(user.read("game.png"), all_machines()).game;
  CHECK(game.id == "tide-tanks");
  CHECK(game.title == "Tide Tanks");
  CHECK(game.about == "Two lines");
  CHECK(game.controls == "{a} fires");
  CHECK(!game.rewinds);
  REQUIRE(user.run("new copy --from game.png").out == "copy/main.c\n");
  CHECK(user.read("copy/curio.toml") == user.read("game/curio.toml"));
  CHECK(!user.has("copy/left_out.c"));
  CHECK(user.report("copy", "", 1) == report);

  // With other options, the project's own file would build another game.
  REQUIRE(user.run("export game -o other.png -D LEVELS=4 --title \"Q\\ --id other --max-frames 1").err == "");
  REQUIRE(user.run("new other --from other.png").status == 0);
  CHECK(user.read("other/curio.toml") == Having{R"(title = "\"Q\\")"});
  CHECK(user.read("other/curio.toml") == Having{"edition = 2\n"});
  CHECK(user.report("other", "", 1)["exit_code"] == 47);
  CHECK(user.refusal("game --headless --report game/curio.toml --max-steps 1") == Having{"would overwrite"});
}

TEST_CASE("assembly gets a project's edition and constants, also when its source is named") {
  const User user;
  user.write("a/curio.toml", "edition = 2\nmachine = 'srisc'\ndefines = { LEVELS = -3 }\nsources = ['src/main.asm']");
  user.write("a/src/main.asm", "CURIO_EDITION = 2\nloadi r1, -LEVELS\nloadi r2, CURIO_EDITION\njump $\n");
  for (const char* program : {"a", "a/src/main.asm"}) {
    CHECK(user.report(program)["registers"]["r1"] == 3);
    CHECK(user.report(program)["registers"]["r2"] == 2);
  }
  CHECK(user.report("a -D LEVELS=-0x10")["registers"]["r1"] == 16);
  CHECK(user.refusal("a -D LEVELS=x --headless") == Having{"in assembly, -D needs NAME=NUMBER"});
  REQUIRE(user.run("export a -o a.png -D LEVELS=-7").err == "");
  REQUIRE(user.run("new b --from a.png").status == 0);
  CHECK(user.report("b")["registers"]["r1"] == 7);
  // A source that the project does not list is on its own.
  user.write("a/try.srisc.asm", loads_levels);
  CHECK(user.run("a/try.srisc.asm --headless").err == Having{"LEVELS"});
  user.write("a/src/main.asm", "LEVELS = 4\njump $\n");
  CHECK(user.run("a --headless").err == Having{"main.asm:1:1: error: 'LEVELS' is already defined"});
}

TEST_CASE("a mistake in curio.toml is an error with its line") {
  const User user;
  user.write("p/main.c", "");
  user.write("p/src/Enemy.c", "");
  user.write("p/src/enemy.h", "");
  user.write("secret.c", "");
  const auto cases = std::to_array<std::pair<std::string_view, std::string_view>>({
      {"titel = 'x'", "2:1: error: unknown key 'titel'; did you mean 'title'?"},
      {"[game]", "2:2: error: unknown key 'game'; there are id, title"},
      {"title = Tide", "2:9: error: this is not TOML"},
      {"title = “Tide”", "needs straight quotes"},
      {"title = 3", "2:9: error: 'title' must be text"},
      {"title = 'gr\xF6\xDF'", "utf-8"},
      {"id = '../x'", "2:6: error: 'id' must be"},
      {"id = ''", "'id' must be"},
      {"edition = 3", "2:11: error: 'edition' must be a whole number from 1 to 2"},
      {"edition = '2'", "without quotes"},
      {"machine = 'z80'", "2:11: error: there is no machine 'z80'"},
      {"machine = 316", "2:11: error: 316 does not run C"},
      {"memory = 0", "'memory' must be"},
      {"memory = 0xFFFFFFFF", "2:10: error: the memory of srisc goes up to"},
      {"memory = 9\nmachine = 'ngaro'", "2:10: error: the memory of ngaro has one size"},
      {"clock = 1.5", "'clock' must be a whole number"},
      {"rewind = 'no'", "'rewind' must be true or false"},
      {"sources = 'main.c'", "'sources' must be a list"},
      {"sources = []", "'sources' must name a file"},
      {"sources = ['none/*.c']", "2:11: error: there is no source"},
      {"sources = [\n'main.c',\n'gone.c']", "4:1: error: there is no file 'gone.c'"},
      {"sources = ['SRC/enemy.c']", "did you mean 'src/Enemy.c'?"},
      {"sources = ['src\\Enemy.c']", "write / between folders"},
      {"sources = [\"src\\Enemy.c\"]", "Write / between folders"},
      {"sources = ['src']", "this is a folder; write \"src/*.c\""},
      {"sources = ['src/enemy.h']", "is no source"},
      {"sources = ['../secret.c']", "2:12: error: a project can name only what lies in its own folder"},
      {"sources = ['src/../../secret.c']", "only what lies in its own folder"},
      {"include = ['/usr/include']", "only what lies in its own folder"},
      {"include = ['lib']", "2:12: error: there is no folder 'lib'"},
      {"defines = ['A']", "'defines' must be a table"},
      {"defines = { '@options' = 1 }", "'@options' is not a name"},
      {"defines = { A = \"1\\n#include <x>\" }", "one line of text"},
      {"defines = { CURIO_EDITION = 2 }", "write 'edition = 2'"},
      {"\"\\u001b[2J\" = 1", "unknown key '\\x1b[2J'"},
  });
  for (const auto& [line, message] : cases) {
    const std::string text = fmt::format("# A game\n{}\n", line);
    INFO(text);
    user.write("p/curio.toml", text);
    const Outcome outcome = user.run("p --headless");
    CHECK(outcome.status == 1);
    CHECK(outcome.err.starts_with("p/curio.toml:"));
    CHECK(lower_case(outcome.err) == Having{lower_case(message)});
  }
  user.write("p/curio.toml", repeated("a.", 30'000) + "a = 1");
  CHECK(user.run("p --headless").err == Having{"over 4000 dots"});
  user.write("p/curio.toml", repeated(" ", 70'000));
  CHECK(user.refusal("p --headless") == Having{"too large"});
}

TEST_CASE("curio.toml means the same as Windows saves it") {
  const User user;
  user.write("p/game.srisc.asm", loads_levels);
  const std::string text = "# Levels\r\n[defines]\r\nLEVELS = 3\r\n";
  std::string wide = "\xFF\xFE";
  for (const char letter : text) wide += {letter, '\0'};
  for (const std::string& bytes : {"\xEF\xBB\xBF" + text, wide}) {
    user.write("p/curio.toml", bytes);
    CHECK(user.report("p")["registers"]["r1"] == 3);
  }
}

TEST_CASE("a cartridge's curio.toml cannot name a file outside the copy, or claim another id") {
  const User user;
  user.write("p/game.srisc.asm", "jump $");
  REQUIRE(user.run("export p -o p.png").err == "");
  for (const char* text : {"sources = ['../mine/game.srisc.asm']", "id = 'mine'"}) {
    Cartridge cartridge = decode_cartridge(user.read("p.png"), all_machines());
    cartridge.files.insert(cartridge.files.end(), {{"curio.toml", text}, {"sub/Curio.toml", text}});
    user.write("forged.png", encode_cartridge(cartridge, Bitmap{{1, 1}, {Colour()}}));
    std::filesystem::remove_all(user / "copy");
    CHECK(user.run("new copy --from forged.png").err == Having{"'sub/Curio.toml' is left out"});
    CHECK(user.read("copy/curio.toml").find("mine") == std::string::npos);
    CHECK(!user.has("copy/sub"));
    CHECK(user.report("copy")["status"] == "halted");
  }
}

TEST_CASE("a copy whose curio.toml builds something else than the checked assembly is not run unasked") {
  const User user;
  user.write("p/game.asm", ".if defined(SPY)\n.incbin \"../secret\"\n.endif\njump $");
  REQUIRE(user.run("export p -o p.png --machine srisc").err == "");
  const auto is_warned_of = [&](const std::string& keys) {
    Cartridge cartridge = decode_cartridge(user.read("p.png"), all_machines());
    cartridge.files.insert(cartridge.files.end(), {{"curio.toml", keys}, {"more/other.c", ""}, {"more/other.asm", ""}});
    user.write("forged.png", encode_cartridge(cartridge, Bitmap{{1, 1}, {Colour()}}));
    std::filesystem::remove_all(user / "copy");
    return user.run("new copy --from forged.png").err == Having{"read these sources before you run them"};
  };
  CHECK(!is_warned_of("machine = 'srisc'"));
  CHECK(is_warned_of("machine = 'retro11'"));
  for (const std::string more : {"sources = ['more/other.c']", "sources = ['more/other.asm']", "defines.SPY = 1"})
    CHECK(is_warned_of("machine = 'srisc'\n" + more));
}

}  // namespace
}  // namespace curio
