// Tests that a game's id names its saved data on the desktop, and that no cartridge can claim another game's.

#include "engine/programs/formats/cartridge.hpp"
#include "tests/frontend/user.hpp"

namespace curio {
namespace {

constexpr std::string_view run_counter =
    ".include \"game\"\nload_number r1, 0\naddi r1, r1, 1\nsave_number 0, r1\nhalt\n";

int run_count(const User& user, const std::string& program) { return user.report(program)["registers"]["r1"]; }

TEST_CASE("a game keeps its saved data as it becomes a folder, gains an id, and moves") {
  const User user;
  user.write("one/game.srisc.asm", run_counter);
  CHECK(run_count(user, "one/game.srisc.asm") == 1);
  CHECK(run_count(user, "one") == 2);
  CHECK(run_count(user, "one --id trial") == 3);
  CHECK(run_count(user, "one") == 3);

  user.write("one/curio.toml", "id = 'tanks'");
  CHECK(run_count(user, "one --save-state kept.state") == 4);
  std::filesystem::rename(user / "one", user / "two");
  std::filesystem::rename(user / "two/game.srisc.asm", user / "two/tanks.srisc.asm");
  CHECK(run_count(user, "two") == 5);
  CHECK(run_count(user, "two/tanks.srisc.asm") == 6);
  REQUIRE(user.run("asm two -o tanks.srisc").status == 0);
  CHECK(run_count(user, "tanks.srisc --id tanks") == 7);
  CHECK(run_count(user, "two --id Tanks") == 1);
  user.write("two/tanks.srisc.asm", std::string(run_counter) + "halt");
  CHECK(user.run("two --headless --load-state kept.state").err == Having{"another version of two"});
  CHECK(user.refusal("two --id a/b") == Having{"--id must be"});
}

TEST_CASE("data that a game has taken over does not come back when it is deleted") {
  const User user;
  user.write("one/game.srisc.asm", run_counter);
  CHECK(run_count(user, "one") == 1);
  CHECK(run_count(user, "one --id tanks") == 2);
  for (const auto& entry : std::filesystem::directory_iterator(user / "data/curio/saves/projects")) {
    if (entry.path().extension() == ".save") std::filesystem::remove(entry.path());
  }
  CHECK(run_count(user, "one --id tanks") == 1);
}

TEST_CASE("C that was run with another source first keeps its data as a folder") {
  const User user;
  user.write("g/enemy.c", "int enemy;");
  user.write("g/main.c",
             "#include <curio.h>\nint main(void) { save_number(0, load_number(0) + 1); return load_number(0); }");
  CHECK(user.report("g/enemy.c g/main.c", "", 1)["exit_code"] == 1);
  CHECK(user.report("g", "", 1)["exit_code"] == 2);
}

TEST_CASE("a cartridge's id names its data wherever the file is, and reaches no project's") {
  const User user;
  user.write("mine/game.srisc.asm", run_counter);
  REQUIRE(user.run("export mine -o old.png").status == 0);
  CHECK(run_count(user, "old.png") == 1);
  user.write("mine/curio.toml", "id = 'tanks'");
  for (int count = 1; count <= 10; ++count) CHECK(run_count(user, "mine") == count);
  REQUIRE(user.run("export mine -o old.png").status == 0);
  CHECK(run_count(user, "old.png") == 2);
  std::filesystem::rename(user / "old.png", user / "new.png");
  CHECK(run_count(user, "new.png") == 3);
  // The copy is still the stranger's game, also after a move.
  REQUIRE(user.run("new copy --from new.png").status == 0);
  std::filesystem::rename(user / "copy", user / "moved");
  CHECK(run_count(user, "moved") == 4);
  CHECK(run_count(user, "moved/game.srisc.asm") == 5);
  CHECK(run_count(user, "mine") == 11);

  Cartridge forged = decode_cartridge(user.read("new.png"), all_machines());
  for (const char* id : {"../projects/tanks", "srisc/blocks"}) {
    forged.game.id = id;
    CHECK(refusal_of([&] { decode_cartridge_body(encode_cartridge_body(forged), all_machines()); }) ==
          Having{"its id cannot be"});
  }
}

TEST_CASE("a cartridge that gains an id keeps its disk") {
  const User user;
  REQUIRE(user.run("export nvp/notebook -o notes.png --max-frames 1").status == 0);
  user.write("typing", "5 type kept\n");
  user.report("notes.png --input typing --max-frames 200 --screenshot typed.png");
  user.report("notes.png --max-frames 30 --screenshot before.png");
  REQUIRE(user.run("export nvp/notebook -o notes.png --max-frames 1 --id notes").status == 0);
  user.report("notes.png --max-frames 30 --screenshot after.png");
  user.report("nvp/notebook --max-frames 30 --screenshot blank.png");
  CHECK((user.read("after.png") == user.read("before.png")));
  CHECK((user.read("after.png") != user.read("blank.png")));
}

}  // namespace
}  // namespace curio
