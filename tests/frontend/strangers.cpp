// Checks that a malicious cartridge can do no harm when its sources are copied out.

#include "engine/programs/formats/cartridge.hpp"
#include "engine/programs/loading/cartridge_copying.hpp"
#include "engine/programs/loading/loading.hpp"
#include "tests/frontend/user.hpp"

namespace curio {
namespace {

void write_cartridge(const User& user, std::string_view machine, CarriedFiles files, COptions options = {}) {
  const Cartridge cartridge{{&test_catalog().machine(machine), "romm"}, std::move(files), {}, std::move(options)};
  user.write("gift.png", encode_cartridge(cartridge, {{1, 1}, {Colour{}}}));
}

/// Returns the command that `curio new` has printed between quotes.
std::string command_in(const std::string& message) {
  constexpr std::string_view before = "run it with '";
  REQUIRE(message == Having{std::string(before)});
  const size_t start = message.find(before) + before.size();
  return message.substr(start, message.rfind("'; every save") - start);
}

Outcome run_in_shell(const User& user, const std::string& line) {
  const std::string path = fmt::format("{}:{}", CURIO_BINARY_FOLDER, std::getenv("PATH"));
  return Process({"sh", "-c", line}, "", [&] { confine_to(user.folder), ::setenv("PATH", path.c_str(), 1); }).wait();
}

TEST_CASE("a cartridge with a file of options for GCC plays, but the option is not copied or obeyed") {
  const User user;
  user.write("gift.png", contents_of(project_path("tests/faults/gift.png")));
  user.write("notes.txt", "mine");
  CHECK(user.report("gift.png --max-frames 3")["frames"] == 3);
  const Outcome copied = user.run("new copy --from gift.png");
  CHECK(copied.err == Having{"'-D @level.h' is left out"});
  CHECK(copied.err == Having{"read these sources before you run them"});
  CHECK(command_in(copied.err) == "curio copy");
  user.run("copy --headless --max-frames 1");
  CHECK(user.refusal("copy/game.c --headless -D @level.h") == Having{"-D needs NAME or NAME=VALUE, not '@level.h'"});
  CHECK(user.read("notes.txt") == "mine");
}

TEST_CASE("no name of a cartridge's source or folder is an option, and files that steer tools stay behind") {
  const User user;
  const std::string options = "-aux-info ../notes.txt";
  user.write("notes.txt", "mine");
  write_cartridge(
      user, "srisc",
      {{"@a.c", "#include <n.h>\n#include <m.h>\nint b(void);\nint main(void) { return N + M + b(); }"},
       {"a.c", options},
       {"-b.c", "int b(void) { return 4; }"},
       {"@in/n.h", "#define N 1"},
       {"=/m.h", "#define M 2"},
       {"in", options},
       {"@in/n.h.gch", "x"},
       {"m.h.GCH/any", "x"},
       {"compile_flags.txt", options}},
      {.more_sources = {"-b.c", "in", "gone.c"}, .definitions = {"-o", "@in"}, .include_folders = {"@in", "="}});
  const Outcome copied = user.run("new . --from gift.png");
  for (const std::string name : {"@in/n.h.gch", "m.h.GCH/any", "compile_flags.txt", "in", "gone.c", "-D -o", "-D @in"})
    CHECK(copied.err == Having{"'" + name + "' is left out"});
  CHECK(!(user.has("compile_flags.txt") || user.has("m.h.GCH") || user.has("@in/n.h.gch")));
  CHECK(run_in_shell(user, command_in(copied.err) + " --headless --report r").err == "");
  CHECK(user.read("r") == Having{R"("exit_code":7,)"});
  CHECK(user.read("notes.txt") == "mine");
}

TEST_CASE("the command that curio new prints runs the sources, whatever their names, and nothing else") {
  for (const std::string name :
       {"my game", "a;touch harm;", "$(touch harm)", "`touch harm`", "it's & \"it\" >harm", "*é"}) {
    INFO(name);
    const User user;
    write_cartridge(user, "nvp", {{name + ".c", "int main(void) { return sizeof TEXT(1); }"}},
                    {.definitions = {R"(TEXT(x)="';touch harm;\\")"}});
    const Outcome copied =
        Process({curio_binary, "new", name, "--from", "gift.png"}, "", [&] { confine_to(user.folder); }).wait();
    const std::string command = command_in(copied.err);
    run_in_shell(user, command + " --headless --report r");
    CHECK(user.read("r") == Having{R"({"machine":"nvp","status":"halted","exit_code":15,)"});
    run_in_shell(user, '\'' + command + '\'');
    CHECK(!user.has("harm"));
  }
  CHECK(command_for({.file = "-x/a.kram.asm"}) == "curio ./-x/a.kram.asm");
}

TEST_CASE("copied assembly runs on the cartridge's machine, and cannot save its image over a file of the user's") {
  const User user;
  write_cartridge(user, "kram", {{"game.asm", "JMP 0"}}, {.definitions = {"A"}});
  REQUIRE(user.run("new one --from gift.png").status == 0);
  CHECK(user.report("one --max-steps 1")["machine"] == "kram");
  write_cartridge(user, "ngaro", {{"words.ngaro.asm", "nop"}});
  user.write("two/words.ngaro", "mine");
  CHECK(user.refusal("new two --from gift.png") == Having{"two/words.ngaro: already exists"});
  CHECK(user.refusal("new three --from one/game.asm") == Having{"this is no cartridge"});

  for (const std::string machine : {"ngaro", "retro11"}) {
    write_cartridge(user, machine, {{"game.asm", "nop"}});
    const Program program = load_program(test_catalog(), {user / "gift.png"});
    CHECK(extract_sources(test_catalog(), program, user / machine).can_read_files == (machine == "retro11"));
  }
}

}  // namespace
}  // namespace curio
