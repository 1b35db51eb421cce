// Tests the data that programs keep between runs.

#include "engine/runtime/history/history.hpp"
#include "engine/runtime/history/recording.hpp"
#include "engine/runtime/history/save_state.hpp"
#include "tests/card/driver.hpp"

namespace curio {
namespace {

/// A game with its saved data in a folder of its own.
class Saver : public Scratch {
 public:
  Program game(std::string_view code = "", std::string_view machine = "srisc") const {
    Program program = game_from(machine, code, "bytes: .byte 1, 2, 3, 4, 5");
    program.saved_data_file = folder / "saves/game.save";
    return program;
  }
  i32 slot(size_t index, const char* file = "saves/game.save") const { return load<i32>(&read(file).at(4 * index)); }
};

TEST_CASE("numbers and bytes last from one run to the next") {
  on_card_machines([](std::string_view machine) {
    const Saver saver;
    CHECK(Driver(saver.game("", machine)).call("load_number", {1023}) == 0);
    CHECK(!saver.has("saves"));
    const Driver first(
        saver.game("save_number 0, -300\nsave_bytes 4091, bytes, 5\nsave_best 1, 9\nsave_best 1, 8", machine));
    CHECK(saver.read("saves/game.save") ==
          std::string("\xD4\xFE\xFF\xFF\x09") + std::string(4086, '\0') + "\1\2\3\4\5");
    const Driver second(saver.game("load_bytes 4093, bytes, 2", machine));
    CHECK(second.call("load_number", {0}) == -300);
    for (u32 at = static_cast<u32>(second["bytes"]); const u32 byte : {3U, 4U, 3U})
      CHECK(second.machine().memory().unit(at++) == byte);
  });
}

TEST_CASE("a program that saves in every frame writes twice a second, and as it ends") {
  const Saver saver;
  auto session = boot(saver.game("again: get_frame r0\naddi r0, r0, 1\nsave_number 0, r0\nnext_frame\njump again"));
  for (const auto& [frames, saved] : {std::pair(1U, 1), {29U, 1}, {1U, 31}, {9U, 31}}) {
    run_frames(*session, frames);
    CHECK(saver.slot(0) == saved);
  }
  session.reset();
  CHECK(saver.slot(0) == 40);
}

TEST_CASE("going back in time leaves the file alone, and a lower score there does not replace the best") {
  const Saver saver;
  const Program program = saver.game(
      "load_number r1, 0\nagain: jump_not_pressed PAD_A, .wait\naddi r1, r1, 1\nsave_best 0, r1\n.wait: "
      "next_frame\njump again");
  const auto score = [](Session& session, int points) {
    for (; points > 0; --points) {
      session.send(InputEvent::press(Button::A));
      session.send(InputEvent::release(Button::A));
      run_frames(session, 2);
    }
    REQUIRE(session.effects().store_saved_data());
  };
  const auto session = boot(program);
  History history(*session);
  score(*session, 1);
  const std::string state = encode_state(*session);
  score(*session, 4);
  history.seek({3, 0});
  score(*session, 0);
  CHECK(saver.slot(0) == 5);
  history.seek({2, 0});
  score(*session, 2);
  CHECK(field_of(*session, "r1") == 3);
  const auto loaded = decode_state(state, program, "state");
  score(*loaded, 3);
  CHECK(saver.slot(0) == 5);
  score(*loaded, 2);
  CHECK(saver.slot(0) == 6);
  CHECK(entries_of(saver / "saves").size() == 1);
}

TEST_CASE("a run that saves over what it has not seen keeps a copy, and touches nothing else") {
  const Saver saver;
  const Driver stale(saver.game("save_number 0, 1"));
  const Driver newer(saver.game("save_number 0, 2\nsave_number 1, 22\nsave_number 2, 222"));
  for (const i32 slot : {0, 1}) {
    stale.call("save_number", {slot, 3});
    CHECK(stale.session->effects().store_saved_data());
  }
  CHECK(std::vector{saver.slot(0), saver.slot(1), saver.slot(2)} == std::vector{3, 3, 222});
  CHECK(saver.slot(0, "saves/game.save-1.bak") == 2);
  CHECK(saver.slot(1, "saves/game.save-1.bak") == 22);
  REQUIRE(stale.session->effects().notices.size() == 1);
  CHECK(stale.session->effects().notices[0].text == Having{"game.save-1.bak"});
}

TEST_CASE("another program's state saves nothing to this program's file") {
  const Saver saver;
  Program other = saver.game("next_frame\nsave_best 0, 9");
  other.request.file = "other";
  const std::string state = encode_state(*Driver(other).session);
  run_frames(*decode_state(state, saver.game(), "state"), 2);
  CHECK(!saver.has("saves"));
  run_frames(*decode_state(state, other, "state"), 2);
  CHECK(saver.slot(0) == 9);
}

TEST_CASE("a recording holds what was read, and writes nothing") {
  const Saver saver;
  const std::string code = "load_number r1, 7\naddi r1, r1, 1\nsave_number 7, r1";
  const Driver earlier(saver.game("save_number 7, 0x0A5C2040"));
  const Driver recorded(saver.game(code));
  const std::string recording = encode_recording(*recorded.session, Status::Limit);
  const Saver elsewhere;
  auto replay = boot(elsewhere.game(code));
  play_script(*replay, parse_input_script(recording, "recording"), "recording");
  run_frames(*replay, 1);
  CHECK(field_of(*replay, "r1") == 0x0A5C2041);
  replay.reset();
  CHECK(!elsewhere.has("saves"));
}

TEST_CASE("a file that is not saved data is named and kept, and the save waits until it can be written") {
  const Saver saver;
  const std::string other(5000, 'x');
  saver.write("saves/game.save", other);
  const Driver driver(saver.game("save_number 0, 5"));
  CHECK(!driver.session->effects().store_saved_data());
  REQUIRE(driver.session->effects().notices.size() == 2);
  CHECK(driver.session->effects().notices[0].text == Having{"not read: " + saver / "saves/game.save"});
  CHECK(driver.session->effects().notices[1].text == Having{"not written: " + saver / "saves/game.save"});
  CHECK((saver.read("saves/game.save") == other));
  std::filesystem::remove(saver / "saves/game.save");
  CHECK(driver.session->effects().store_saved_data());
  CHECK(saver.slot(0) == 5);
}

}  // namespace
}  // namespace curio
