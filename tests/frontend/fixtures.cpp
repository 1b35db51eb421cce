// Checks that the files of earlier releases still work. See tests/fixtures/README.md.

#include "engine/debug/c/call_stack.hpp"
#include "engine/debug/debugger.hpp"
#include "engine/debug/inspection/log_message.hpp"
#include "engine/runtime/history/save_state.hpp"
#include "tests/frontend/user.hpp"

namespace curio {
namespace {

/// A user who has a copy of one folder of tests/fixtures/.
class FixtureUser : public User {
 public:
  explicit FixtureUser(const Path& name) { std::filesystem::copy(project_path("tests/fixtures") / name, folder); }

  nlohmann::json stored_report(const std::string& stem) const { return nlohmann::json::parse(read(stem + ".json")); }
};

TEST_CASE("stored states and recordings of the card give the same picture, sound and report") {
  const FixtureUser user("card-1");
  for (const std::string machine : {"ngaro", "nvp", "kram", "srisc"}) {
    INFO(machine);
    const std::string replay =
        fmt::format("{0}.bin --machine {0} --input {0}.input --screenshot end.png --audio end.wav", machine);
    std::vector<std::string> sounds;
    for (const std::string& start : {std::string(), fmt::format(" --load-state {}.state", machine)}) {
      CHECK(user.released_report(replay + start) == user.stored_report(machine));
      CHECK((decode_png(user.read("end.png")) == decode_png(user.read("game.png"))));
      sounds.push_back(user.read("end.wav").substr(44));
    }
    CHECK(fingerprint(sounds[0]) == 0x0B4A6EB4604E69A9);
    CHECK(sounds[1].size() == sounds[0].size() / 4 * 3);
    CHECK(sounds[0].ends_with(sounds[1]));
  }
}

TEST_CASE("a game finds its stored saved data, and changes only its own slots") {
  const FixtureUser user("card-1");
  Program program = load_program(test_catalog(), {.file = user / "srisc.bin", .machine = "srisc"});
  program.saved_data_file = user / "game.save";
  const auto session = boot(program);
  run_frames(*session, 40);
  CHECK((session->machine().draw().to_bitmap() == decode_png(user.read("game.png"))));
  std::string expected = user.read("game.save");
  CHECK(load<i32>(&expected[8]) == 30);
  store(&expected[8], i32{40});
  session->send(InputEvent::press(Button::A));
  run_frames(*session, 1);
  session->effects().store_saved_data();
  CHECK((user.read("game.save") == expected));

  // The file's name goes by the program's name and place, so a change to this would lose every game's data.
  program.request.file = "/games/é.srisc.asm";
  CHECK(test_catalog().data_path_for("saves", program) == test_catalog().data_folder / "saves/srisc/é-e91a2f93");
}

TEST_CASE("stored cartridges of C play, with their states and recordings, and can be debugged and copied out") {
  const FixtureUser user("c-1");
  for (const std::string machine : {"srisc", "nvp", "ngaro"}) {
    INFO(machine);
    const std::string replay = fmt::format("{0}.png --input {0}.input", machine);
    const nlohmann::json end = user.stored_report(machine);
    CHECK(end["exit_code"] == 21);
    CHECK(user.released_report(replay, "", 1) == end);
    CHECK(user.released_report(fmt::format("{} --load-state {}.state", replay, machine), "", 1) == end);

    const Program program = load_program(test_catalog(), {.file = user / (machine + ".png")});
    const auto session = decode_state(user.read(machine + ".state"), program, "state");
    Debugger debugger;
    debugger.attach(*session, /*same_program=*/false);
    REQUIRE(debugger.set_breakpoint({.where = "move", .condition = "by == 2"}).problem == "");
    while (!debugger.advance(unlimited).pause) REQUIRE(!session->machine().halted);
    c::CallStack stack(*program.map, *program.type, session->machine());
    REQUIRE(stack.size() == 3);
    CHECK(stack.name_of(*stack.at(1)) == "move_all");
    CHECK(stack.at(2)->line.line == 42);
    CHECK(LogMessage("{walker->name} {walker->place} {walker->leader->lean} {walker->mood} {walker->speed} {total}",
                     debugger.context())
              .text(session->machine()) == R"("Bo" {20, 6} -4 ANGRY 0.25 1099511627821)");
  }
  REQUIRE(user.run("new copy --from nvp.png").status == 0);
  CHECK(user.read("copy/curio.toml") ==
        Having{"machine = \"nvp\"\nsources = [\"game.c\"]\ndefines = { STEPS = 30 }\n"});
  CHECK(user.read("copy/game.c") == user.read("game.c"));
}

TEST_CASE("the second release's recordings and states of bundled programs play as they did") {
  const FixtureUser user("bundled-2");
  for (const std::string program : {"srisc/wick", "nvp/beacon", "srisc/2048", "srisc/blocks", "srisc/reversi",
                                    "kram/guess", "kram/tower", "ngaro/breakout", "ngaro/forth", "ngaro/mines"}) {
    INFO(program);
    const std::string stem = Path(program).filename();
    const std::string replay = fmt::format("{} --input {}.input", program, stem);
    CHECK(user.released_report(replay) == user.stored_report(stem));
    if (!user.has(stem + ".state")) continue;
    CHECK(user.released_report(fmt::format("{} --load-state {}.state", replay, stem)) == user.stored_report(stem));
    // Without the recording, only the state has the old code.
    CHECK(user.released_report(fmt::format("{} --load-state {}.state --max-frames 1", program, stem)) ==
          user.released_report(replay + " --max-frames 31"));
  }
}

}  // namespace
}  // namespace curio
