// Saving a source replays the old input on the new code, up to the place where the program stood.
#include "engine/programs/running/session_start.hpp"
#include "tests/control/harness.hpp"

namespace curio {
namespace {

using command::Move;

/// This program adds STEP to x in each frame in which the A button is down.
constexpr std::string_view walking_program = R"(.include "game"
STEP = 1
again:  jump_not_held PAD_A, rest
        increase x, STEP
rest:   next_frame
        jump again
x:      .word 0)";

void run_frames(ControllerHarness& harness, int count) {
  while (count-- > 0) harness.send_and_wait(Move::NextFrame);
}

/// Holds A from frame 5 to 15, and pauses at frame 30.
void walk(ControllerHarness& harness, std::string_view source = walking_program) {
  harness.debug("p.srisc.asm", source);
  run_frames(harness, 5);
  harness.send(command::Send{InputEvent::press(Button::A)});
  run_frames(harness, 10);
  harness.send(command::Send{InputEvent::release(Button::A)});
  run_frames(harness, 15);
}

void save(ControllerHarness& harness, const std::string& source, const std::string& name = "p.srisc.asm") {
  const auto old = harness.view.program;
  harness.scratch.write(name, source);
  REQUIRE(harness.work_until([&] { return harness.view.program != old && harness.view.state != RunState::Searching; }));
}

std::string walking_with(std::string_view from, std::string_view to) {
  return replaced(std::string(walking_program), from, to);
}

TEST_CASE("saving while paused shows the same frame with the new code, and keeps the history") {
  ControllerHarness harness;
  walk(harness);
  save(harness, walking_with("STEP = 1", "STEP = 7"));
  CHECK(harness.view.state == RunState::Paused);
  CHECK(harness.view.reason == "Replayed to frame 30 on the new code");
  CHECK(harness.view.now.frame == 30);
  CHECK(harness.value("word[x]") == 70);

  harness.send_and_wait(command::Seek{8});
  CHECK(harness.value("word[x]") == 21);
  save(harness, walking_with("STEP = 1", "STEP = 10"));
  CHECK(harness.value("word[x]") == 30);
  run_frames(harness, 20);  // The input after that place is still there.
  CHECK(harness.value("word[x]") == 100);

  harness.send(command::Save{command::Save::What::Recording, harness.scratch / "r"});
  const auto again =
      start_session(test_catalog(), {.request = {harness.scratch / "p.srisc.asm"}, .input = harness.scratch / "r"});
  run_until(*again, unlimited, 28);
  CHECK(digest_of(again->machine()) == digest_of(harness.session().machine()));
}

TEST_CASE("a button that was down at the pause stays down through the frames that had run") {
  ControllerHarness harness;
  walk(harness);
  harness.send(command::Send{InputEvent::press(Button::A)});
  run_frames(harness, 10);
  harness.send_and_wait(command::Seek{20});
  save(harness, walking_with("STEP = 1", "STEP = 2"));
  run_frames(harness, 30);
  CHECK(harness.value("word[x]") == 40);
}

TEST_CASE("a replay on unchanged code arrives at the very same state, on every machine") {
  on_every_machine([](std::string_view machine) {
    ControllerHarness harness;
    Random random(2);
    const std::string name = fmt::format("p.{}.asm", machine);
    const std::string source = sample_program(machine).map->files[0].text;
    harness.debug(name, source);
    for (int frame = 0; frame < 20; ++frame) {
      harness.send(command::Send{random.event(harness.session().machine().screen_size())});
      harness.send_and_wait(Move::NextFrame);
    }
    harness.send(command::Send{InputEvent::type("qq")});
    for (int step = 0; step < 23; ++step) harness.send_and_wait(Move::Step);
    const std::string before = digest_of(harness.session().machine());
    save(harness, "; A comment.\n" + source, name);
    CHECK(digest_of(harness.session().machine()) == before);
  });
}

TEST_CASE("in the middle of a frame, the place is the same visit to the same line") {
  const std::string source = "loadi r1, 1\nloop: add r0, r0, r1\nhere: not r2\njump loop";
  ControllerHarness harness;
  harness.debug("p.srisc.asm", source);
  for (int visit = 0; visit < 5; ++visit)
    harness.send_and_wait(command::RunTo{static_cast<u32>(harness.value("here"))});
  save(harness, replaced(source, "loadi r1, 1", "not r3\nloadi r1, 3"));
  CHECK(harness.place() == "here");
  CHECK(harness.value("r0") == 15);
  save(harness, replaced(source, "loop: ", "loop: jump loop + 4\njump loop\n"));
  CHECK(harness.view.now == Moment{});
}

TEST_CASE("a running program keeps its place only if that is asked for, and the buttons are then the user's") {
  ControllerHarness harness;
  walk(harness);
  harness.send(command::Send{InputEvent::press(Button::A)});
  run_frames(harness, 2);
  harness.send(command::SetReplayOnSave{});
  harness.send(command::Resume{});
  save(harness, walking_with("STEP = 1", "STEP = 1000"));
  CHECK(harness.view.state == RunState::Running);
  CHECK(harness.value("word[x]") >= 12'000);
  harness.work(10);
  CHECK(harness.session().machine().input.held().by_anyone() == 0);
  harness.send(command::SetReplayOnSave{false});
  save(harness, walking_with("STEP = 1", "STEP = 2"));
  CHECK(harness.view.now.frame < 5);
}

TEST_CASE("a replay stops at a fault or an early end, and the next save makes for the old place") {
  ControllerHarness harness;
  walk(harness);
  save(harness, walking_with("increase x, STEP", "halt"));
  CHECK(harness.view.state == RunState::Halted);
  CHECK(harness.view.reason == Having{"steps, in frame 5 of the 30 to replay"});
  save(harness, walking_with("increase x, STEP", "set_clock 0"));
  CHECK(harness.view.state == RunState::Faulted);
  CHECK(harness.view.reason.starts_with("p.srisc.asm:4: set_clock: "));
  save(harness, walking_with("STEP = 1", "STEP = 2"));
  CHECK(harness.view.now.frame == 30);
  CHECK(harness.value("word[x]") == 20);
}

TEST_CASE("a replay shows its progress, and can be given up") {
  ControllerHarness harness;
  walk(harness);
  harness.scratch.write("p.srisc.asm", walking_with("STEP = 1", "STEP = 2"));
  REQUIRE(harness.work_until([&] { return harness.view.state == RunState::Replaying; }));
  const auto [done, wanted] = harness.view.replayed;
  CHECK(done < 30);
  CHECK(wanted == 30);
  harness.send(command::Pause{});
  CHECK(harness.view.state == RunState::Paused);
  CHECK(harness.view.reason == fmt::format("The replay stopped at frame {} of 30", done));
  save(harness, walking_with("STEP = 1", "STEP = 3"));
  CHECK(harness.view.now.frame == 30);
}

TEST_CASE("a replay starts from the old saved data and disk, and writes neither") {
  const std::string source = R"(.include "game"
        load_number r0, 0
        addc r0, r0, 1
        save_number 0, r0
        loadc s0 0
        loadc s1 *cell
        loadc s2 4
        call disk_read
        loads r1 *cell
        addc r1, r1, 1
        stores r1 *cell
        loadc s0 0
        loadc s1 *cell
        loadc s2 4
        call disk_write
rest:   next_frame
        jmp rest
cell:   .word 0
.include "disk")";
  ControllerHarness harness;
  harness.send(command::ShowDebugger{});
  harness.send(
      command::Open{{.request = {harness.scratch.write("p.nvp.asm", source), "", {.disk = harness.scratch / "d.img"}},
                     .debug = true}});
  REQUIRE(harness.view.source_errors == "");
  run_frames(harness, 3);
  const std::string disk = harness.scratch.read("d.img");
  const std::string saved = contents_of(harness.view.program->saved_data_file);
  save(harness, replaced(source, ", 1\n", ", 5\n"), "p.nvp.asm");
  CHECK(harness.value("r0") == 5);
  CHECK(harness.value("r1") == 5);
  CHECK(harness.scratch.read("d.img") == disk);
  CHECK(contents_of(harness.view.program->saved_data_file) == saved);
}

TEST_CASE("what cannot be replayed is told") {
  ControllerHarness harness;
  walk(harness);
  harness.send(Edit{"r3", 0, 1});
  save(harness, walking_with("STEP = 1", "STEP = 2"));
  CHECK(harness.notices == Having{"Your edits of registers and memory are not replayed"});
  harness.send(command::Save{command::Save::What::State, harness.scratch / "s"});
  harness.send(command::LoadState{harness.scratch / "s"});
  save(harness, walking_with("STEP = 1", "STEP = 3"));
  CHECK(harness.notices == Having{"so the new code starts from the beginning"});
  CHECK(harness.view.now.frame == 0);
}

}  // namespace
}  // namespace curio
