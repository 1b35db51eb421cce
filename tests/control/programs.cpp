// Opening, reloading, resetting and holding programs, and saving, loading and undoing their states.
#include "engine/hardware/devices/console.hpp"
#include "tests/control/harness.hpp"
#include "tests/support/process.hpp"

namespace curio {
namespace {

TEST_CASE("saving a source or an include restarts it, and an error leaves the old program running") {
  ControllerHarness harness;
  const auto save = [&](const char* name, const char* text) {
    harness.scratch.write(name, text);  // This replaces the file by a rename.
    harness.work(30);
  };
  harness.scratch.write("value.inc", "value = 1");
  harness.debug("p.kram.asm", ".include \"value.inc\"\nMOV $A value\nJMP 0");
  harness.send(command::Resume{});
  save("value.inc", "value = 2");
  CHECK(harness.value("a") == 2);
  save("value.inc", "value = oops");
  CHECK(harness.view.source_errors == Having{"value.inc:1:9: error"});
  CHECK(harness.view.state == RunState::Running);
  CHECK(harness.value("a") == 2);
  save("p.kram.asm", ".include \"new.inc\"");
  CHECK(harness.view.source_errors == Having{"new.inc"});
  save("new.inc", "MOV $A 3\nJMP 0");
  CHECK(harness.view.source_errors == "");
  CHECK(harness.value("a") == 3);
}

TEST_CASE("a save between the reading of a source and the start of its program is not missed") {
  for (const char* name : {"p.kram.asm", "value.inc"}) {
    INFO(name);
    ControllerHarness harness;
    harness.scratch.write("value.inc", "MOV $A 1\nJMP 0");
    const LaunchOptions launch{{harness.scratch.write("p.kram.asm", ".include \"value.inc\"")}};
    Program loaded = load_program(test_catalog(), launch.request);
    // A file's times move on in ticks of a few milliseconds.
    REQUIRE(
        eventually([&] { return has_changed_since(harness.scratch.write(name, "MOV $A 2\nJMP 0"), loaded.read_at); }));
    harness.controller.open_paused(launch, std::move(loaded));
    harness.send(command::ShowDebugger{});
    harness.send(command::Resume{});
    harness.work(30);
    CHECK(harness.value("a") == 2);
  }
}

TEST_CASE("after a rewind, Notebook says that its file has other text, and the file is left alone") {
  ControllerHarness harness;
  const auto status = [&] { return harness.session().machine().console()->text(Console::rows - 1); };
  harness.send(command::Open{{{project_path("roms/nvp/notebook.nvp.asm"), "", {.disk = harness.scratch / "disk"}}}});
  for (const auto& [keys, frame] : {std::pair("", 10U), {"one", 40U}, {" two", 50U}}) {
    harness.send(command::Send{InputEvent::type(keys)});
    REQUIRE(harness.work_until([&, end = frame] { return harness.session().now().frame >= end; }));
  }
  CHECK(status() == Having{" Saved "});
  harness.send(command::Seek{20});
  harness.send(command::Resume{});
  REQUIRE(harness.work_until([&] { return harness.session().now().frame >= 22; }));
  CHECK(status() == Having{"NOT SAVED: rewound"});
  CHECK(harness.scratch.read("disk") == Having{"one two"});
}

TEST_CASE("a reset can be undone, also after a double press") {
  ControllerHarness harness;
  harness.debug("p.kram.asm", "MOV $A 7\nJMP 0");
  harness.send_and_wait(command::Move::Step);
  harness.send(command::Reset{});
  harness.send(command::Reset{});
  CHECK((harness.value("a") == 0 && harness.view.undo == "Undo the reset"));
  harness.send(command::UndoState{});
  CHECK(harness.value("a") == 7);
}

TEST_CASE("a reset that cannot load the file again says why, unless the file is simply gone") {
  ControllerHarness harness;
  const Path rom = harness.scratch.write("p.kram", program_from("kram", "MOV $A 7\nJMP 0").rom);
  const auto reset_and_step = [&] {
    harness.send(command::Reset{});
    harness.send_and_wait(command::Move::Step);
    CHECK(harness.value("a") == 7);
  };
  harness.send(command::ShowDebugger{});
  harness.send(command::Open{{.request = {rom}, .debug = true}});
  std::filesystem::remove(rom);
  reset_and_step();
  CHECK(harness.failures == "");
  harness.scratch.write("p.kram", "");
  reset_and_step();
  CHECK(harness.failures == Having{"p.kram: the file is empty; the program restarts as it was when it was opened"});

  harness.debug("p.kram.asm", "MOV $A 7\nJMP 0");
  harness.scratch.write("p.kram.asm", "MOV $A oops");
  harness.send(command::Reset{});
  CHECK(harness.view.source_errors == Having{"p.kram.asm:1:8: error"});
  reset_and_step();
}

TEST_CASE("an image that was not saved is the one failure among the notices, and fails the run as it does headless") {
  ControllerHarness harness;
  harness.debug("p.ngaro.asm", "lit 1 lit 4 out wait jump 5000000");
  make_folder(harness.scratch / "p.ngaro", Privacy::Usual);
  harness.send(command::Resume{});
  harness.session().effects().notify("some news");
  REQUIRE(harness.work_until([&] { return harness.view.state == RunState::Halted; }));
  CHECK(harness.notices == "some news\n");
  CHECK(harness.failures.starts_with("the image was not saved: "));
  CHECK(harness.controller.write_results({}, {}) == Refused);
}

TEST_CASE("a load and an overwrite can be undone, and a bad state changes nothing") {
  ControllerHarness harness;
  harness.debug("p.kram.asm", "ADD $A 1\nJMP 0");
  const command::Save save{command::Save::What::State, harness.scratch / "slot"};
  harness.send_and_wait(command::Move::NextFrame);
  harness.send(save);
  CHECK(harness.notices == Having{"Saved"});
  const std::string first = harness.scratch.read("slot");
  harness.send_and_wait(command::Move::NextFrame);
  harness.send(command::LoadState{save.file});
  CHECK(harness.view.now.frame == 1);
  harness.send(command::UndoState{});
  CHECK(harness.view.now.frame == 2);

  harness.send(save);
  CHECK(harness.scratch.read("slot") != first);
  harness.send(command::UndoState{});
  CHECK(harness.scratch.read("slot") == first);

  const std::string before = digest_of(harness.session().machine());
  harness.send(command::LoadState{harness.scratch.write("cut", first.substr(0, 99))});
  CHECK(harness.failures == Having{"cut: the save state is cut short"});
  CHECK(digest_of(harness.session().machine()) == before);
}

TEST_CASE("holding rewind runs back to the start, and letting go plays on") {
  ControllerHarness harness;
  harness.debug("p.kram.asm", "ADD $A 1\nJMP 0");
  harness.send(command::Resume{});
  REQUIRE(harness.work_until([&] { return harness.view.now.frame >= 20; }));
  harness.send(command::Rewind{true});
  CHECK(harness.work_until([&] { return harness.view.now == Moment{}; }));
  CHECK(harness.view.last.frame >= 20);
  harness.send(command::Rewind{false});
  harness.send(command::Send{InputEvent::type("x")});
  REQUIRE(harness.work_until([&] { return harness.view.now.frame > 0; }));
  CHECK(harness.view.state == RunState::Running);
  CHECK(harness.view.last == harness.view.now);
}

TEST_CASE("a held guest stands still, also through a reload, and then goes on only if it was running") {
  ControllerHarness harness;
  harness.send(command::Open{{.request = {harness.scratch.write("p.kram.asm", "JMP 0")}}});
  harness.send(command::Hold{true});
  const auto old = harness.view.program;
  harness.scratch.write("p.kram.asm", "ADD $A 1\nJMP 0");
  REQUIRE(harness.work_until([&] { return harness.view.program != old; }));
  harness.work(10);
  CHECK(harness.session().now() == Moment{});
  harness.send(command::Hold{false});
  CHECK(harness.view.state == RunState::Running);

  harness.send(command::Hold{true});
  harness.send(command::Open{{.request = {harness.scratch / "p.kram.asm"}, .debug = true}});
  harness.send(command::Hold{false});
  CHECK(harness.view.state == RunState::Paused);
}

TEST_CASE("one instance shares its disk with its own resets and states, and another gets a failure") {
  const Catalog other_catalog(all_machines(), embedded_sources(), {}, {});
  ControllerHarness harness;
  ControllerHarness other(other_catalog);
  const command::Open open{
      {.request = {harness.scratch.write("p.vs", "jmp $"), "", {.disk = harness.scratch / "disk"}}}};
  harness.send(open);
  harness.send(command::Save{command::Save::What::State, harness.scratch / "slot"});
  for (const Command& command :
       std::vector<Command>{command::Reset{}, command::LoadState{harness.scratch / "slot"}, open}) {
    harness.send(command);
    other.failures.clear();
    other.send(open);
    CHECK(other.failures == Having{"disk: in use by another Curio"});
  }
  CHECK(harness.failures == "");
  harness.send(command::Close{});
  other.send(open);
  CHECK(other.view.state == RunState::Running);
}

TEST_CASE("a slot that one instance has saved is safe from another, and captures take different names") {
  using What = command::Save::What;
  const Catalog other_catalog(all_machines(), embedded_sources(), {}, {});
  ControllerHarness harness;
  ControllerHarness other(other_catalog);
  harness.debug("p.rm", "JMP 0");
  other.debug("p.rm", "ADD $A 1\nJMP 0");
  const command::Save save{What::State, harness.scratch / "new/slot"};
  harness.send(save);
  const std::string saved = harness.scratch.read("new/slot");
  other.send(save);
  CHECK(other.failures == Having{"slot: in use by another Curio"});
  CHECK(harness.scratch.read("new/slot") == saved);

  const SharedLock being_written = other_catalog.locks->take(harness.scratch / "p-1.png");
  for (int count = 0; count < 2; ++count)
    harness.send(command::Save{What::Screenshot, harness.scratch / "p.png", true});
  CHECK(!harness.scratch.has("p-1.png"));
  CHECK(harness.scratch.has("p-2.png"));
  CHECK(harness.scratch.has("p-3.png"));
}

TEST_CASE("a file whose name tells no machine is asked about") {
  ControllerHarness harness;
  harness.send(command::Open{{.request = {harness.scratch.write("rom.bin", "\x18")}}});
  CHECK(harness.notices == harness.scratch / "rom.bin\n");
  CHECK(harness.view.state == RunState::Empty);
}

}  // namespace
}  // namespace curio
