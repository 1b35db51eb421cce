// Checks that a mistyped output, a race between instances or a link to a game costs the user no work.

#include <deque>

#include "engine/host/locks.hpp"
#include "engine/programs/formats/cartridge.hpp"
#include "tests/frontend/user.hpp"

namespace curio {
namespace {

namespace fs = std::filesystem;

std::string slots_of(std::initializer_list<i32> numbers) {
  std::string bytes;
  for (const i32 number : numbers) append_number(bytes, static_cast<u32>(number), 4);
  return bytes;
}

/// Where version 1.1 kept a kind of data for a program's path.
std::string data_path_by_name(const User& user, std::string_view kind, std::string_view machine, const Path& file) {
  const Path place = test_catalog().data_path_by_name(kind, {{user / file}, &test_catalog().machine(machine)});
  return "data/curio" / place.lexically_relative(test_catalog().data_folder);
}

void write_older(const User& user, const Path& name, std::string_view bytes) {
  const Path file = user.write(name, bytes);
  fs::last_write_time(file, fs::last_write_time(file) - std::chrono::hours(1));
}

TEST_CASE("every output keeps the source or the picture that it replaces, and says where") {
  const std::string run = "game.srisc.asm --headless --max-frames 1 ";
  const std::string artwork = contents_of(project_path("roms/srisc/wick/hero.png"));
  for (const std::string& call :
       {std::string("asm game.srisc.asm -o "), std::string("asm game.srisc.asm -o rom --listing "), run + "--report ",
        run + "--screenshot ", run + "--audio ", run + "--record ", run + "--save-state ", run + "--trace "}) {
    const User user;
    user.write("game.srisc.asm", ".include \"core\"\nhalt");
    fs::create_symlink("parts/linked.h", user / "link");
    for (const auto& [name, target, bytes] : {std::array<std::string, 3>{"enemies.c", "enemies.c", "int enemies;"},
                                              {"Title.PNG", "Title.PNG", artwork},
                                              {"level.json", "level.json", R"({"tilewidth": 8})"},
                                              {"link", "parts/linked.h", "int linked;"}}) {
      const std::string command = call + name;
      INFO(command);
      user.write(target, bytes);
      const Outcome outcome = user.run(command);
      CHECK(outcome.status == 0);
      CHECK(outcome.err == Having{"which is kept as " + target + "-1.bak"});
      CHECK((user.read(target + "-1.bak") == bytes && user.read(target) != bytes));
    }
  }
}

TEST_CASE("an output replaces one of its own kind without a word") {
  const User user;
  const std::string shoot = "kram/primes --headless --max-frames 1 --report r.json --screenshot a.png";
  for (const std::string& call :
       {std::string("export kram/primes -o a.png"), shoot, std::string("export kram/tower -o a.png")}) {
    INFO(call);
    const bool replaces_other = user.has("a.png");
    CHECK((user.run(call).err == Having{"kept as"}) == replaces_other);
    CHECK(user.run(call).err == "");
  }
  CHECK((user.has("a.png-2.bak") && !user.has("a.png-3.bak") && !user.has("r.json-1.bak")));
  CHECK(holds_cartridge(user.read("a.png-1.bak")));
}

TEST_CASE("instances that save at once wait for each other, and lose no count") {
  const User user;
  user.write("game.srisc.asm",
             ".include \"game\"\nget_key r2\nload_number r1, r2\naddi r1, r1, 1\nsave_number r2, r1\n"
             "load_number r1, 0\naddi r1, r1, 1\nsave_number 0, r1\nhalt");
  const Path file = user / (data_path_by_name(user, "saves", "srisc", "game.srisc.asm") + ".save");
  std::deque<Process> all;
  for (char slot = 1; slot <= 20; ++slot)
    all.emplace_back(User::command("game.srisc.asm --headless"), std::string(1, slot),
                     [&] { confine_to(user.folder); });
  for (Process& process : all) CHECK(process.wait().err == "");
  CHECK(hex_of(contents_of(file).substr(0, 88)) == "14000000" + repeated("01000000", 20) + "00000000");
}

TEST_CASE("a game has one set of saved data through any link, and two sets of version 1.1 are joined") {
  const User user;
  user.write("real/game.srisc.asm", ".include \"game\"\nload_number r1, 0\naddi r1, r1, 1\nsave_number 0, r1\nhalt");
  fs::create_symlink("real", user / "folder");
  fs::create_symlink("real/game.srisc.asm", user / "other.srisc.asm");
  const auto save_of = [&](const Path& file) { return data_path_by_name(user, "saves", "srisc", file) + ".save"; };
  user.write(save_of("folder/game.srisc.asm"), slots_of({10, 0, 3}));
  CHECK(user.report("folder/game.srisc.asm")["registers"]["r1"] == 11);
  CHECK(user.report("real/game.srisc.asm")["registers"]["r1"] == 12);

  write_older(user, save_of("other.srisc.asm"), slots_of({5, 7, 9}));
  CHECK(user.run("other.srisc.asm --headless").err == Having{"The two are joined"});
  const std::string own = save_of("real/game.srisc.asm");
  CHECK(user.read(own).starts_with(slots_of({13, 7, 3})));
  CHECK(user.read(own + "-1.bak").starts_with(slots_of({12, 0, 3})));
  CHECK(user.read(own + "-2.bak") == slots_of({5, 7, 9}));
  CHECK(user.run("other.srisc.asm --headless").err == "");
  CHECK(user.read(own).starts_with(slots_of({14, 7, 3})));
}

TEST_CASE("a cartridge's disk and slots under a link's name are joined too, and the older ones are kept") {
  const User user;
  user.run("export nvp/notebook -o notes.png");
  fs::create_symlink("notes.png", user / "link.png");
  const auto place = [&](std::string_view kind, const Path& file) {
    return data_path_by_name(user, kind, "nvp", file);
  };
  write_older(user, place("programs", "notes.png") + ".disk", "older");
  user.write(place("programs", "link.png") + ".disk", "newer");
  user.write(place("states", "notes.png") + "/slot-1.state", "own");
  write_older(user, place("states", "link.png") + "/slot-1.state", "first");
  user.write(place("states", "link.png") + "/slot-2.state", "second");
  {
    const FileLock other(user / (place("programs", "link.png") + ".disk"));
    CHECK(user.run("link.png --headless --max-frames 0").err == Having{"stays there for now"});
  }
  CHECK(user.run("link.png --headless --max-frames 0").err == Having{"The older one is kept as"});
  CHECK(user.read(place("programs", "notes.png") + ".disk") == "newer");
  CHECK(user.read(place("programs", "notes.png") + "-1.disk") == "older");
  for (const auto& [slot, bytes] : {std::pair("1", "own"), {"1-1", "first"}, {"2", "second"}})
    CHECK(user.read(fmt::format("{}/slot-{}.state", place("states", "notes.png"), slot)) == bytes);
}

}  // namespace
}  // namespace curio
