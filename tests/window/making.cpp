#include "tests/window/sitting.hpp"

namespace curio {
namespace {

TEST_CASE("File > New writes a game, runs it, and hands its path to the user's editor as one argument") {
  Sitting sitting;
  const std::string editor =
      sitting.write("my editor", "#!/bin/sh\nprintf '%s' \"$1\" >opening && mv opening opened\n");
  std::filesystem::permissions(editor, std::filesystem::perms::owner_all);
  ::setenv("VISUAL", editor.c_str(), 1);
  sitting.open("");
  ::unsetenv("VISUAL");
  sitting.click("File");
  sitting.click("New...");
  sitting.see("Create here");
  sitting.hand("type a;$(b)");
  sitting.see("a;$(b)");
  sitting.click("kram");
  sitting.click("Create here");
  sitting.see("Your game is running");
  sitting.see_title("game.kram.asm");
  sitting.click("Open it in my editor");
  REQUIRE(eventually([&] { return sitting.has("opened"); }));
  CHECK(sitting.read("opened") == sitting / "a;$(b)/game.kram.asm");
  sitting.see("% of a frame");
  CHECK(sitting.quit() == 0);
}

TEST_CASE("the card's panels show the voices and the sheets") {
  Sitting sitting;
  sitting.write("p.srisc.asm",
                ".include \"game\"\nopen_screen 8, 8\ndraw_sprite 0, 0, dots, 0, 0\nplay_music drone\nagain: "
                "next_frame\njump again\n"
                "dots: .byte 'S', 1, 0, 1, 0, 2, 0, 0, 1, 224, 28\ndrone: .tune \"saw f#3\"");
  sitting.open("p.srisc.asm");
  sitting.hand("key F12");
  sitting.click("Card");
  sitting.see("f#3 saw      music");
  sitting.click("Sheets");
  sitting.see("dots: 2 of 1x1");
  CHECK(sitting.quit() == 0);
}

TEST_CASE("a program's controls name the key that the layout has for a button") {
  Sitting sitting;
  sitting.screen.run({"setxkbmap", "de"});
  sitting.open("nvp/mandelbrot");
  sitting.see("Click or Y (A) zooms in");
  CHECK(sitting.quit() == 0);
}

}  // namespace
}  // namespace curio
