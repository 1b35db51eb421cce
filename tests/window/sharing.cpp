#include "engine/programs/formats/cartridge.hpp"
#include "tests/window/sitting.hpp"

namespace curio {
namespace {

TEST_CASE("the File menu exports a cartridge, and asks before it replaces a file") {
  Sitting sitting;
  sitting.run("new coins");
  sitting.write("coins/game.png", "mine");
  sitting.open("coins/game.srisc.asm --clock 600000");
  sitting.click("File");
  sitting.click("Export a cartridge...");
  sitting.click("With the sources");
  sitting.click("Save");
  sitting.see("This file exists already");
  CHECK(sitting.read("coins/game.png") == "mine");
  sitting.click("Replace it");
  sitting.see("Wrote ");
  const Cartridge cartridge = decode_cartridge(sitting.read("coins/game.png"), all_machines());
  CHECK((cartridge.game.title == "coins" && cartridge.game.options.clock == 600000 && cartridge.files.empty()));
  CHECK(sitting.quit() == 0);
}

TEST_CASE("a cartridge is debugged with its source, which the File menu copies to a folder") {
  Sitting sitting;
  sitting.run("new coins");
  sitting.run("export coins/game.srisc.asm -o gift.png --title Treasure");
  std::filesystem::remove_all(sitting / "coins");
  sitting.open("gift.png --break draw");
  sitting.see("Treasure");
  sitting.see("clear_screen COLOUR_NAVY");
  sitting.click("File");
  sitting.click("Copy the sources...");
  sitting.see("Copy here");
  sitting.hand("type mine");
  sitting.hand("key Return");
  sitting.see("Your game is running");
  CHECK((sitting.has("mine/game.srisc.asm") && sitting.has("mine/sprites.png")));
  CHECK(sitting.quit() == 0);
}

TEST_CASE("a cartridge's C is copied, and compiled only when the user says so") {
  Sitting sitting;
  sitting.write("gift.png", contents_of(project_path("tests/faults/gift.png")));
  sitting.write("notes.txt", "mine");
  sitting.open("gift.png");
  sitting.click("File");
  sitting.click("Copy the sources...");
  sitting.see("Copy here");
  sitting.hand("type copy");
  sitting.hand("key Return Return");
  sitting.see("Read them before you run them");
  sitting.see("is left out");
  sitting.see_title("gift.png");
  sitting.write("copy/game.c", "#error Compiled after the click");
  sitting.click("Compile and run");
  sitting.see("Compiled after the click");
  CHECK(sitting.read("notes.txt") == "mine");
  CHECK(sitting.quit() == 0);
}

TEST_CASE("the File menu exports a page, or says what it lacks") {
  Sitting sitting;
  sitting.open("kram/tower");
  sitting.click("File");
  sitting.click("Export a web page...");
  sitting.see("tower.html");
  sitting.hand("type stack");
  sitting.hand("key Return");
  if (is_file(CURIO_BINARY_FOLDER "/web/engine.wasm")) {
    sitting.see("Wrote ");
    CHECK(sitting.read("stack.html") == Having{"<title>Tower</title>"});
  } else {
    sitting.see("without its web player");
  }
  CHECK(sitting.quit() == 0);
}

}  // namespace
}  // namespace curio
