#include "tests/control/desk.hpp"

namespace curio {
namespace {

using command::Move;

/// It adds STEP to x in each frame in which the A button is down.
constexpr std::string_view walking_program = R"(.include "game"
STEP = 1
again:  jump_not_held PAD_A, rest
        increase x, STEP
rest:   next_frame
        jump again
x:      .word 0)";

void run_frames(Desk& desk, int count) {
  while (count-- > 0) desk.order(Move::NextFrame);
}

/// Holds A from frame 5 to 15, and pauses at frame 30.
void walk(Desk& desk, std::string_view source = walking_program) {
  desk.debug("p.srisc.asm", source);
  run_frames(desk, 5);
  desk.send(command::Send{InputEvent::press(Button::A)});
  run_frames(desk, 10);
  desk.send(command::Send{InputEvent::release(Button::A)});
  run_frames(desk, 15);
}

void save(Desk& desk, const std::string& source, const std::string& name = "p.srisc.asm") {
  const auto old = desk.view.program;
  desk.scratch.write(name, source);
  REQUIRE(desk.work_until([&] { return desk.view.program != old && desk.view.state != RunState::Searching; }));
}

std::string walking_with(std::string_view from, std::string_view to) {
  return replaced(std::string(walking_program), from, to);
}

TEST_CASE("saving while paused shows the same frame with the new code, and keeps the history") {
  Desk desk;
  walk(desk);
  save(desk, walking_with("STEP = 1", "STEP = 7"));
  CHECK(desk.view.state == RunState::Paused);
  CHECK(desk.view.reason == "Replayed to frame 30 on the new code");
  CHECK(desk.view.now.frame == 30);
  CHECK(desk.value("word[x]") == 70);

  desk.order(command::Seek{8});
  CHECK(desk.value("word[x]") == 21);
  save(desk, walking_with("STEP = 1", "STEP = 10"));
  CHECK(desk.value("word[x]") == 30);
  run_frames(desk, 20);  // The input after that place is still there.
  CHECK(desk.value("word[x]") == 100);

  desk.send(command::Save{command::Save::What::Recording, desk.scratch / "r"});
  const auto again =
      start_session(test_catalog(), {.request = {desk.scratch / "p.srisc.asm"}, .input = desk.scratch / "r"});
  run_until(*again, unlimited, 28);
  CHECK(digest_of(again->machine()) == digest_of(desk.session().machine()));
}

TEST_CASE("a button that was down at the pause stays down through the frames that had run") {
  Desk desk;
  walk(desk);
  desk.send(command::Send{InputEvent::press(Button::A)});
  run_frames(desk, 10);
  desk.order(command::Seek{20});
  save(desk, walking_with("STEP = 1", "STEP = 2"));
  run_frames(desk, 30);
  CHECK(desk.value("word[x]") == 40);
}

TEST_CASE("a replay on unchanged code arrives at the very same state, on every machine") {
  on_every_machine([](std::string_view machine) {
    Desk desk;
    Random random(2);
    const std::string name = fmt::format("p.{}.asm", machine);
    const std::string source = sample_program(machine).map->files[0].text;
    desk.debug(name, source);
    for (int frame = 0; frame < 20; ++frame) {
      desk.send(command::Send{random.event(desk.session().machine().screen_size())});
      desk.order(Move::NextFrame);
    }
    desk.send(command::Send{InputEvent::type("qq")});
    for (int step = 0; step < 23; ++step) desk.order(Move::Step);
    const std::string before = digest_of(desk.session().machine());
    save(desk, "; A comment.\n" + source, name);
    CHECK(digest_of(desk.session().machine()) == before);
  });
}

TEST_CASE("in the middle of a frame, the place is the same visit to the same line") {
  const std::string source = "loadi r1, 1\nloop: add r0, r0, r1\nhere: not r2\njump loop";
  Desk desk;
  desk.debug("p.srisc.asm", source);
  for (int visit = 0; visit < 5; ++visit) desk.order(command::RunTo{static_cast<u32>(desk.value("here"))});
  save(desk, replaced(source, "loadi r1, 1", "not r3\nloadi r1, 3"));
  CHECK(desk.place() == "here");
  CHECK(desk.value("r0") == 15);
  save(desk, replaced(source, "loop: ", "loop: jump loop + 4\njump loop\n"));
  CHECK(desk.view.now == Moment{});
}

TEST_CASE("a running program keeps its place only if that is asked for, and the buttons are then the user's") {
  Desk desk;
  walk(desk);
  desk.send(command::Send{InputEvent::press(Button::A)});
  run_frames(desk, 2);
  desk.send(command::SetReplayOnSave{});
  desk.send(command::Resume{});
  save(desk, walking_with("STEP = 1", "STEP = 1000"));
  CHECK(desk.view.state == RunState::Running);
  CHECK(desk.value("word[x]") >= 12'000);
  desk.work(10);
  CHECK(desk.session().machine().input.held() == 0);
  desk.send(command::SetReplayOnSave{false});
  save(desk, walking_with("STEP = 1", "STEP = 2"));
  CHECK(desk.view.now.frame < 5);
}

TEST_CASE("a replay stops at a fault or an early end, and the next save makes for the old place") {
  Desk desk;
  walk(desk);
  save(desk, walking_with("increase x, STEP", "halt"));
  CHECK(desk.view.state == RunState::Halted);
  CHECK(desk.view.reason == Having{"steps, in frame 5 of the 30 to replay"});
  save(desk, walking_with("increase x, STEP", "set_clock 0"));
  CHECK(desk.view.state == RunState::Faulted);
  CHECK(desk.view.reason.starts_with("p.srisc.asm:4: set_clock: "));
  save(desk, walking_with("STEP = 1", "STEP = 2"));
  CHECK(desk.view.now.frame == 30);
  CHECK(desk.value("word[x]") == 20);
}

TEST_CASE("a replay shows its progress, and can be given up") {
  Desk desk;
  walk(desk);
  desk.scratch.write("p.srisc.asm", walking_with("STEP = 1", "STEP = 2"));
  REQUIRE(desk.work_until([&] { return desk.view.state == RunState::Replaying; }));
  const auto [done, wanted] = desk.view.replayed;
  CHECK(done < 30);
  CHECK(wanted == 30);
  desk.send(command::Pause{});
  CHECK(desk.view.state == RunState::Paused);
  CHECK(desk.view.reason == fmt::format("The replay stopped at frame {} of 30", done));
  save(desk, walking_with("STEP = 1", "STEP = 3"));
  CHECK(desk.view.now.frame == 30);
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
  Desk desk;
  desk.send(command::ShowDebugger{});
  desk.send(command::Open{
      {.request = {desk.scratch.write("p.nvp.asm", source), "", {.disk = desk.scratch / "d.img"}}, .debug = true}});
  REQUIRE(desk.view.source_errors == "");
  run_frames(desk, 3);
  const std::string disk = desk.scratch.read("d.img");
  const std::string saved = contents_of(desk.view.program->saved_file);
  save(desk, replaced(source, ", 1\n", ", 5\n"), "p.nvp.asm");
  CHECK(desk.value("r0") == 5);
  CHECK(desk.value("r1") == 5);
  CHECK(desk.scratch.read("d.img") == disk);
  CHECK(contents_of(desk.view.program->saved_file) == saved);
}

TEST_CASE("what cannot be replayed is told") {
  Desk desk;
  walk(desk);
  desk.send(Edit{"r3", 0, 1});
  save(desk, walking_with("STEP = 1", "STEP = 2"));
  CHECK(desk.news == Having{"Your edits of registers and memory are not replayed"});
  desk.send(command::Save{command::Save::What::State, desk.scratch / "s"});
  desk.send(command::LoadState{desk.scratch / "s"});
  save(desk, walking_with("STEP = 1", "STEP = 3"));
  CHECK(desk.news == Having{"so the new code starts from the beginning"});
  CHECK(desk.view.now.frame == 0);
}

}  // namespace
}  // namespace curio
