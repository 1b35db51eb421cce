#include "engine/programs/formats/cartridge.hpp"
#include "tests/window/window_user.hpp"

namespace curio {
namespace {

TEST_CASE("the File menu exports a cartridge, and asks before it replaces a file") {
  WindowUser user;
  user.run("new coins");
  user.write("coins/game.png", "mine");
  user.open("coins/game.srisc.asm --clock 600000");
  user.click("File");
  user.click("Export a cartridge...");
  user.click("With the sources");
  user.click("Save");
  user.see("This file exists already");
  CHECK(user.read("coins/game.png") == "mine");
  user.click("Replace it");
  user.see("Wrote ");
  const Cartridge cartridge = decode_cartridge(user.read("coins/game.png"), all_machines());
  CHECK((cartridge.game.title == "coins" && cartridge.game.options.clock == 600000 && cartridge.files.empty()));
  CHECK(user.quit() == 0);
}

TEST_CASE("a cartridge is debugged with its source, which the File menu copies to a folder") {
  WindowUser user;
  user.run("new coins");
  user.run("export coins/game.srisc.asm -o gift.png --title Treasure");
  std::filesystem::remove_all(user / "coins");
  user.open("gift.png --break draw");
  user.see("Treasure");
  user.see("clear_screen COLOUR_NAVY");
  user.click("File");
  user.click("Copy the sources...");
  user.see("Copy here");
  user.xdotool("type mine");
  user.xdotool("key Return");
  user.see("Your game is running");
  CHECK((user.has("mine/game.srisc.asm") && user.has("mine/sprites.png")));
  CHECK(user.quit() == 0);
}

TEST_CASE("a cartridge's C is copied, and compiled only when the user says so") {
  WindowUser user;
  user.write("gift.png", contents_of(project_path("tests/faults/gift.png")));
  user.write("notes.txt", "mine");
  user.open("gift.png");
  user.click("File");
  user.click("Copy the sources...");
  user.see("Copy here");
  user.xdotool("type copy");
  user.xdotool("key Return Return");
  user.see("Read them before you run them");
  user.see("is left out");
  user.see_title("gift.png");
  user.write("copy/game.c", "#error Compiled after the click");
  user.click("Compile and run");
  user.see("Compiled after the click");
  CHECK(user.read("notes.txt") == "mine");
  CHECK(user.quit() == 0);
}

TEST_CASE("the File menu exports a page, or says what it lacks") {
  WindowUser user;
  user.open("kram/tower");
  user.click("File");
  user.click("Export a web page...");
  user.see("tower.html");
  user.xdotool("type stack");
  user.xdotool("key Return");
  if (is_file(CURIO_BINARY_FOLDER "/web/engine.wasm.zlib")) {
    user.see("Wrote ");
    CHECK(user.read("stack.html") == Having{"<title>Tower</title>"});
  } else {
    user.see("without its web player");
  }
  CHECK(user.quit() == 0);
}

}  // namespace
}  // namespace curio
