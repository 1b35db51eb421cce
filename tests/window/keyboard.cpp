#include "tests/window/window_user.hpp"

namespace curio {
namespace {

/// Returns the buttons that a recording presses, in order.
std::string presses_in(std::string_view recording) {
  std::string buttons;
  while (!recording.empty()) {
    const std::string_view line = take_until(recording, "\n");
    if (const size_t at = line.find(" press "); at != std::string_view::npos) buttons += line.substr(at + 6);
  }
  return buttons;
}

TEST_CASE("the keypad's Enter is Start, and its arrows are the pad's unless they type digits") {
  WindowUser user;
  user.write("p.srisc.asm", echo_program);
  user.open("p.srisc.asm --record r");
  user.xdotool("key KP_Up KP_Down KP_Left KP_Right KP_Enter Num_Lock KP_Enter 80");  // 80 is the key of the 8.
  user.xdotool("type done");
  user.see("8done");
  REQUIRE(user.quit() == 0);
  CHECK(presses_in(user.read("r")) == " up down left right start start");
}

TEST_CASE("the keypad steers the launcher, with Num Lock or without, and wherever the pad is") {
  WindowUser user;
  user.write_settings(R"({"pad_keys": {"right": 7, "start": 44}})");
  user.open("");
  user.see("Arrows choose");
  user.xdotool("key KP_Right KP_Right Num_Lock 83 KP_Enter");  // 83 is the key of the 4.
  user.see_title("srisc/wick");
  CHECK(user.quit() == 0);
}

TEST_CASE("the keypad's Enter confirms a text field") {
  WindowUser user;
  user.write("p.vs", waiting_program);
  user.open("316/hello");
  user.xdotool("key ctrl+o");
  user.see("or type a name");
  user.xdotool("type p.vs");
  user.xdotool("key KP_Enter");
  user.see("ready");
  CHECK(user.quit() == 0);
}

TEST_CASE("the Shift of a shortcut does not stay down") {
  WindowUser user;
  user.write("p.vs", "jmp $\n" + std::string(100, '\n') + "; the last line");
  user.open("p.vs --debug");
  const Point source = user.see("jmp $");
  user.xdotool("keydown shift key F5 keyup shift");
  user.see("frame 1");
  user.xdotool(fmt::format("mousemove {} {} click --repeat 30 --delay 1 5", source.x, source.y + 50));
  user.see("the last line");
  CHECK(user.quit() == 0);
}

TEST_CASE("the shortcuts of a text field follow the keyboard's layout") {
  for (const char* layout : {"us(dvorak)", "fr", "de", "ru"}) {
    INFO(std::string(layout));
    WindowUser user;
    user.screen.run({"setxkbmap", layout});
    user.open("316/hello");
    const auto clipboard = user.copy("pasted");
    // Russian has no Latin letters, so there the keys are those of a US keyboard.
    const auto chord = [&](char letter, int us_key) {
      user.xdotool(layout == std::string_view("ru") ? fmt::format("keydown ctrl key {} keyup ctrl", us_key)
                                                    : fmt::format("key ctrl+{}", letter));
    };
    chord('o', 32);
    user.see("or type a name");
    chord('v', 55);
    user.see("pasted");
    chord('a', 38);
    user.xdotool("key BackSpace");
    user.see_gone("pasted");
    chord('z', 52);
    user.see("pasted");
  }
}

}  // namespace
}  // namespace curio
