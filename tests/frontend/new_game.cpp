// Tests `curio new`, and the sound and the saved data of the game that it writes.

#include "tests/frontend/user.hpp"

namespace curio {
namespace {

constexpr size_t wav_header = 44;
constexpr size_t frame_bytes = 1600;

bool is_silent(std::string_view wav) { return wav.find_first_not_of('\0', wav_header) == std::string_view::npos; }

TEST_CASE("curio new writes a game for each machine, in which a coin can be caught") {
  for (const std::string machine : {"316", "ngaro", "nvp", "kram", "srisc"}) {
    INFO(machine);
    const User user;
    const std::string source = fmt::format("a/b/game.{}.asm", machine);
    const Outcome outcome = user.run(machine == "srisc" ? "new a/b --language asm" : "new a/b --machine " + machine);
    CHECK(outcome.status == 0);
    CHECK(outcome.out == source + '\n');
    CHECK(user.read("a/b/curio.toml") == Having{"\nedition = 2\n"});
    user.write("walk", machine == "316" ? "5 type ddddddd" : "5 press right");
    const Assembly assembly = assemble_file(test_catalog(), {user / source}).second;
    const std::string score = std::to_string(assembly.map.symbols.at("score"));
    for (const bool walks : {false, true}) {
      const nlohmann::json report =
          user.report(fmt::format("{} --max-frames 90 --audio a.wav --peek {}:4{}", walks ? "a/b" : source, score,
                                  walks ? " --input walk" : ""));
      CHECK((report["memory"][score][machine == "nvp" ? 3 : 0] != 0) == walks);
      CHECK(user.read("a.wav").size() == wav_header + 90 * frame_bytes);
      CHECK(is_silent(user.read("a.wav")) == (!walks || machine == "316"));
    }
  }
}

TEST_CASE("each new game has an id of its own, which starts with its folder's name") {
  const User user;
  const auto id_line = [&](const std::string& folder) {
    REQUIRE(user.run("new " + folder).status == 0);
    const std::string text = user.read(folder + "/curio.toml");
    std::filesystem::remove_all(user / folder);
    return text.substr(0, text.find('\n'));
  };
  CHECK(id_line("Tide_Tanks!").starts_with("id = \"tide-tanks-"));
  CHECK(id_line("игра").starts_with("id = \"game-"));
  CHECK(id_line("same") != id_line("same"));
}

TEST_CASE("curio new replaces nothing, and refuses what it cannot make") {
  const User user;
  user.write("mine/sprites.png", "mine");
  CHECK(user.refusal("new mine") == Having{"mine/sprites.png: already exists"});
  CHECK(entries_of(user / "mine").size() == 1);
  CHECK(user.read("mine/sprites.png") == "mine");
  CHECK(user.refusal("new mine/sprites.png") == Having{"mine/sprites.png"});
  CHECK(user.refusal("new x --machine retro11") == Having{"there is no new game for retro11"});
  CHECK(user.refusal("new x --language cobol") == Having{"--language needs asm"});
  CHECK(user.refusal("new") == Having{"FOLDER"});
  CHECK(!user.has("x"));
}

TEST_CASE("a curio new that fails leaves nothing, and one that was killed is completed by the next") {
  const User user;
  const auto limit_files = [] {
    constexpr rlimit limit{4 * kibibyte, 4 * kibibyte};
    ::setrlimit(RLIMIT_FSIZE, &limit);
  };
  user.write("old/mine", "mine");
  for (const std::string folder : {"a/b", "old"})
    CHECK(user.run("new --language c " + folder, "", limit_files).err == Having{"curio.h: cannot write"});
  CHECK(!user.has("a"));
  CHECK(entries_of(user / "old").size() == 1);
  REQUIRE(user.run("new --language c a/b").status == 0);
  std::filesystem::remove_all(user / "a/b/clangd");
  CHECK(user.run("new --language c a/b").status == 0);
  CHECK(user.has("a/b/clangd/curio.h"));
  CHECK(user.refusal("new --language c a/b") == Having{"a/b/game.c: already exists"});
}

TEST_CASE("--audio writes a WAV file, and a game's music goes on through a state") {
  const User user;
  user.write("play", "5 press start\n6 release start\n40 press left\n50 release left");
  const std::string game = "srisc/blocks --input play --audio ";
  user.report(game + "whole --max-frames 120");
  user.report(game + "first --max-frames 43 --save-state state");
  user.report(game + "second --max-frames 77 --load-state state");
  const std::string whole = user.read("whole");
  CHECK(hex_of(whole.substr(0, wav_header)) ==
        "5249464624ee020057415645666d7420100000000100010080bb000000770100020010006461746100ee0200");
  CHECK(!is_silent(user.read("second")));
  CHECK((user.read("first").substr(wav_header) + user.read("second").substr(wav_header) == whole.substr(wav_header)));
  CHECK(user.refusal("srisc/blocks --headless --input play --audio play") == Having{"--audio would overwrite"});
}

TEST_CASE("saved data outlasts edits of a source, belongs to it alone, and its loss is a failure") {
  const User user;
  const std::string counter = ".include \"game\"\nload_number r1, 0\naddi r1, r1, 1\nsave_number 0, r1\nhalt\n";
  for (const int count : {1, 2, 3}) {
    user.write("one/game.srisc.asm", counter + repeated(".word 0\n", static_cast<size_t>(count)));
    CHECK(user.report(count == 2 ? "./one/../one/game.srisc.asm" : "one/game.srisc.asm")["registers"]["r1"] == count);
  }
  user.write("two/game.srisc.asm", counter);
  CHECK(user.report("two/game.srisc.asm")["registers"]["r1"] == 1);
  std::filesystem::remove_all(user / "data");
  user.write("data/curio/saves", "a file in the way");
  CHECK(user.refusal("two/game.srisc.asm --headless") ==
        Having{"the saved data was not written: " + user / "data/curio/saves"});
}

}  // namespace
}  // namespace curio
