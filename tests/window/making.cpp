#include "tests/window/window_user.hpp"

namespace curio {
namespace {

TEST_CASE("File > New writes a game, runs it, and hands its path to the user's editor as one argument") {
  WindowUser user;
  const std::string editor = user.write("my editor", "#!/bin/sh\nprintf '%s' \"$1\" >opening && mv opening opened\n");
  std::filesystem::permissions(editor, std::filesystem::perms::owner_all);
  ::setenv("VISUAL", editor.c_str(), 1);
  user.open("");
  ::unsetenv("VISUAL");
  user.click("File");
  user.click("New...");
  user.see("Create here");
  user.xdotool("type a;$(b)");
  user.see("a;$(b)");
  user.click("kram");
  user.click("Create here");
  user.see("Your game is running");
  user.see_title("^a;.*b. - Curio");
  user.click("Open it in my editor");
  REQUIRE(eventually([&] { return user.has("opened"); }));
  CHECK(user.read("opened") == user / "a;$(b)/game.kram.asm");
  user.see("% of a frame");
  CHECK(user.quit() == 0);
}

TEST_CASE("the card's panels show the voices and the sheets") {
  WindowUser user;
  user.write("p.srisc.asm",
             ".include \"game\"\nopen_screen 8, 8\ndraw_sprite 0, 0, dots, 0, 0\nplay_music drone\nagain: "
             "next_frame\njump again\n"
             "dots: .byte 'S', 1, 0, 1, 0, 2, 0, 0, 1, 224, 28\ndrone: .tune \"saw f#3\"");
  user.open("p.srisc.asm");
  user.xdotool("key F12");
  user.click("Card");
  user.see("f#3 saw      music");
  user.click("Sheets");
  user.see("dots: 2 of 1x1");
  CHECK(user.quit() == 0);
}

TEST_CASE("a program's controls name the key that the layout has for a button") {
  WindowUser user;
  user.screen.run({"setxkbmap", "de"});
  user.open("nvp/mandelbrot");
  user.see("Click or Y (A) zooms in");
  CHECK(user.quit() == 0);
}

}  // namespace
}  // namespace curio
