#include "engine/hardware/devices/console.hpp"
#include "tests/control/desk.hpp"
#include "tests/support/process.hpp"

namespace curio {
namespace {

TEST_CASE("saving a source or an include restarts it, and an error leaves the old program running") {
  Desk desk;
  const auto save = [&](const char* name, const char* text) {
    desk.scratch.write(name, text);  // By rename.
    desk.work(30);
  };
  desk.scratch.write("value.inc", "value = 1");
  desk.debug("p.kram.asm", ".include \"value.inc\"\nMOV $A value\nJMP 0");
  desk.send(command::Resume{});
  save("value.inc", "value = 2");
  CHECK(desk.value("a") == 2);
  save("value.inc", "value = oops");
  CHECK(desk.view.source_errors == Having{"value.inc:1:9: error"});
  CHECK(desk.view.state == RunState::Running);
  CHECK(desk.value("a") == 2);
  save("p.kram.asm", ".include \"new.inc\"");
  CHECK(desk.view.source_errors == Having{"new.inc"});
  save("new.inc", "MOV $A 3\nJMP 0");
  CHECK(desk.view.source_errors == "");
  CHECK(desk.value("a") == 3);
}

TEST_CASE("a save between the reading of a source and the start of its program is not missed") {
  for (const char* name : {"p.kram.asm", "value.inc"}) {
    INFO(name);
    Desk desk;
    desk.scratch.write("value.inc", "MOV $A 1\nJMP 0");
    const LaunchOptions launch{{desk.scratch.write("p.kram.asm", ".include \"value.inc\"")}};
    Program loaded = load_program(test_catalog(), launch.request);
    // A file's times move on in ticks of a few milliseconds.
    REQUIRE(eventually([&] { return has_changed_since(desk.scratch.write(name, "MOV $A 2\nJMP 0"), loaded.read_at); }));
    desk.controller.open_paused(launch, std::move(loaded));
    desk.send(command::ShowDebugger{});
    desk.send(command::Resume{});
    desk.work(30);
    CHECK(desk.value("a") == 2);
  }
}

TEST_CASE("after a rewind, Notebook says that its file has other text, and the file is left alone") {
  Desk desk;
  const auto status = [&] { return desk.session().machine().console()->text(Console::rows - 1); };
  desk.send(command::Open{{{project_path("roms/nvp/notebook.nvp.asm"), "", {.disk = desk.scratch / "disk"}}}});
  for (const auto& [keys, frame] : {std::pair("", 10U), {"one", 40U}, {" two", 50U}}) {
    desk.send(command::Send{InputEvent::type(keys)});
    REQUIRE(desk.work_until([&, end = frame] { return desk.session().now().frame >= end; }));
  }
  CHECK(status() == Having{" Saved "});
  desk.send(command::Seek{20});
  desk.send(command::Resume{});
  REQUIRE(desk.work_until([&] { return desk.session().now().frame >= 22; }));
  CHECK(status() == Having{"NOT SAVED: rewound"});
  CHECK(desk.scratch.read("disk") == Having{"one two"});
}

TEST_CASE("a reset can be undone, also after a double press") {
  Desk desk;
  desk.debug("p.kram.asm", "MOV $A 7\nJMP 0");
  desk.order(command::Move::Step);
  desk.send(command::Reset{});
  desk.send(command::Reset{});
  CHECK((desk.value("a") == 0 && desk.view.undo == "Undo the reset"));
  desk.send(command::UndoState{});
  CHECK(desk.value("a") == 7);
}

TEST_CASE("a reset that cannot load the file again says why, unless the file is simply gone") {
  Desk desk;
  const Path rom = desk.scratch.write("p.kram", program_from("kram", "MOV $A 7\nJMP 0").rom);
  const auto reset_and_step = [&] {
    desk.send(command::Reset{});
    desk.order(command::Move::Step);
    CHECK(desk.value("a") == 7);
  };
  desk.send(command::ShowDebugger{});
  desk.send(command::Open{{.request = {rom}, .debug = true}});
  std::filesystem::remove(rom);
  reset_and_step();
  CHECK(desk.failures == "");
  desk.scratch.write("p.kram", "");
  reset_and_step();
  CHECK(desk.failures == Having{"p.kram: the file is empty; the program restarts as it was when it was opened"});

  desk.debug("p.kram.asm", "MOV $A 7\nJMP 0");
  desk.scratch.write("p.kram.asm", "MOV $A oops");
  desk.send(command::Reset{});
  CHECK(desk.view.source_errors == Having{"p.kram.asm:1:8: error"});
  reset_and_step();
}

TEST_CASE("an image that was not saved is the one failure among the notices, and fails the run as it does headless") {
  Desk desk;
  desk.debug("p.ngaro.asm", "lit 1 lit 4 out wait jump 5000000");
  make_folder(desk.scratch / "p.ngaro", Privacy::Usual);
  desk.send(command::Resume{});
  desk.session().effects().notify("some news");
  REQUIRE(desk.work_until([&] { return desk.view.state == RunState::Halted; }));
  CHECK(desk.news == "some news\n");
  CHECK(desk.failures.starts_with("the image was not saved: "));
  CHECK(desk.controller.write_results({}, {}) == Refused);
}

TEST_CASE("a load and an overwrite can be undone, and a bad state changes nothing") {
  Desk desk;
  desk.debug("p.kram.asm", "ADD $A 1\nJMP 0");
  const command::Save save{command::Save::What::State, desk.scratch / "slot"};
  desk.order(command::Move::NextFrame);
  desk.send(save);
  CHECK(desk.news == Having{"Saved"});
  const std::string first = desk.scratch.read("slot");
  desk.order(command::Move::NextFrame);
  desk.send(command::LoadState{save.file});
  CHECK(desk.view.now.frame == 1);
  desk.send(command::UndoState{});
  CHECK(desk.view.now.frame == 2);

  desk.send(save);
  CHECK(desk.scratch.read("slot") != first);
  desk.send(command::UndoState{});
  CHECK(desk.scratch.read("slot") == first);

  const std::string before = digest_of(desk.session().machine());
  desk.send(command::LoadState{desk.scratch.write("cut", first.substr(0, 99))});
  CHECK(desk.failures == Having{"cut: the save state is cut short"});
  CHECK(digest_of(desk.session().machine()) == before);
}

TEST_CASE("holding rewind runs back to the start, and letting go plays on") {
  Desk desk;
  desk.debug("p.kram.asm", "ADD $A 1\nJMP 0");
  desk.send(command::Resume{});
  REQUIRE(desk.work_until([&] { return desk.view.now.frame >= 20; }));
  desk.send(command::Rewind{true});
  CHECK(desk.work_until([&] { return desk.view.now == Moment{}; }));
  CHECK(desk.view.last.frame >= 20);
  desk.send(command::Rewind{false});
  desk.send(command::Send{InputEvent::type("x")});
  REQUIRE(desk.work_until([&] { return desk.view.now.frame > 0; }));
  CHECK(desk.view.state == RunState::Running);
  CHECK(desk.view.last == desk.view.now);
}

TEST_CASE("a held guest stands still, also through a reload, and then goes on only if it was running") {
  Desk desk;
  desk.send(command::Open{{.request = {desk.scratch.write("p.kram.asm", "JMP 0")}}});
  desk.send(command::Hold{true});
  const auto old = desk.view.program;
  desk.scratch.write("p.kram.asm", "ADD $A 1\nJMP 0");
  REQUIRE(desk.work_until([&] { return desk.view.program != old; }));
  desk.work(10);
  CHECK(desk.session().now() == Moment{});
  desk.send(command::Hold{false});
  CHECK(desk.view.state == RunState::Running);

  desk.send(command::Hold{true});
  desk.send(command::Open{{.request = {desk.scratch / "p.kram.asm"}, .debug = true}});
  desk.send(command::Hold{false});
  CHECK(desk.view.state == RunState::Paused);
}

TEST_CASE("one instance shares its disk with its own resets and states, and another gets a failure") {
  const Catalog other_catalog(all_machines(), embedded_sources(), {}, {});
  Desk desk;
  Desk other(other_catalog);
  const command::Open open{{.request = {desk.scratch.write("p.vs", "jmp $"), "", {.disk = desk.scratch / "disk"}}}};
  desk.send(open);
  desk.send(command::Save{command::Save::What::State, desk.scratch / "slot"});
  for (const Command& command :
       std::vector<Command>{command::Reset{}, command::LoadState{desk.scratch / "slot"}, open}) {
    desk.send(command);
    other.failures.clear();
    other.send(open);
    CHECK(other.failures == Having{"disk: in use by another Curio"});
  }
  CHECK(desk.failures == "");
  desk.send(command::Close{});
  other.send(open);
  CHECK(other.view.state == RunState::Running);
}

TEST_CASE("a slot that one instance has saved is safe from another, and captures take different names") {
  using What = command::Save::What;
  const Catalog other_catalog(all_machines(), embedded_sources(), {}, {});
  Desk desk;
  Desk other(other_catalog);
  desk.debug("p.rm", "JMP 0");
  other.debug("p.rm", "ADD $A 1\nJMP 0");
  const command::Save save{What::State, desk.scratch / "new/slot"};
  desk.send(save);
  const std::string saved = desk.scratch.read("new/slot");
  other.send(save);
  CHECK(other.failures == Having{"slot: in use by another Curio"});
  CHECK(desk.scratch.read("new/slot") == saved);

  const SharedLock being_written = other_catalog.locks->take(desk.scratch / "p-1.png");
  for (int count = 0; count < 2; ++count) desk.send(command::Save{What::Screenshot, desk.scratch / "p.png", true});
  CHECK(!desk.scratch.has("p-1.png"));
  CHECK(desk.scratch.has("p-2.png"));
  CHECK(desk.scratch.has("p-3.png"));
}

TEST_CASE("a file whose name tells no machine is asked about") {
  Desk desk;
  desk.send(command::Open{{.request = {desk.scratch.write("rom.bin", "\x18")}}});
  CHECK(desk.news == desk.scratch / "rom.bin\n");
  CHECK(desk.view.state == RunState::Empty);
}

}  // namespace
}  // namespace curio
