#include <algorithm>

#include "tests/window/window_user.hpp"

namespace curio {
namespace {

constexpr Colour white{255, 255, 255};

/// Lights the pixel that is clicked, and draws each key beside the last. The keys also go to address 500 and on.
constexpr std::string_view marking_program = R"(
again:  wait
        lit 1 in dup lit 0 =jump mark
        dup lit count @ lit 500 + !
        push lit count @ lit 16 * lit 0 pop lit 1 lit 2 out wait
        lit count @ 1+ lit count !
        lit 0 lit 0 out jump again
mark:   drop lit 255 lit 5 in lit 6 in lit 800 * + lit 6000000 +
        !
        lit 0 lit 0 out jump again
count:  .word 0
)";

TEST_CASE("a key and a click reach the guest and show, and their recording replays headless") {
  WindowUser user;
  user.write("p.ngaro.asm", marking_program);
  user.open("p.ngaro.asm --record r --report window.json --peek 500:2 --peek 6000000:1 --peek 6040100:1");
  user.see("Waiting for input");
  constexpr Point corner{240, 120};
  user.xdotool("key shift+k");
  // The program would miss a click that came together with the key.
  REQUIRE(eventually([&] {
    const Bitmap screen = user.screen.picture();
    return std::ranges::count(std::span(screen.pixels).subspan(screen.size.index_of({corner.x, corner.y + 8}), 16),
                              white) > 0;
  }));
  user.click({corner.x - 1, corner.y - 1});
  user.click({corner.x + 100, corner.y + 50});
  CHECK(eventually([&] { return user.screen.picture().at({corner.x + 100, corner.y + 50}) == white; }));
  const Bitmap shown = user.screen.picture();
  REQUIRE(user.quit() == 0);

  const auto report = nlohmann::json::parse(user.read("window.json"));
  CHECK(report["memory"].dump() == R"({"500":[75,0],"6000000":[0],"6040100":[255]})");
  CHECK(user.report("p.ngaro.asm --input r --screenshot s.png --peek 500:2 --peek 6000000:1 --peek 6040100:1") ==
        report);
  const Bitmap guest = decode_png(user.read("s.png"));
  CHECK(std::ranges::count(guest.pixels, white) > 20);
  bool same = true;
  for (int y = 0; y < 480; ++y) {
    for (int x = 0; x < 800; ++x) same = same && guest.at({x, y}) == shown.at({corner.x + x, corner.y + y});
  }
  CHECK(same);
}

TEST_CASE("typing follows the keyboard's layout, pasting types, and a dialog keeps its keys") {
  WindowUser user;
  user.write("p.srisc.asm", echo_program);
  user.screen.run({"setxkbmap", "de"});
  user.open("p.srisc.asm");
  user.xdotool("key 29 keydown 108 key 24 keyup 108");  // A US keyboard's Y, and AltGr with Q.
  user.see("z@");
  user.xdotool("key ctrl+o");
  user.see("Open a ROM, a source, a cartridge or a folder");
  user.xdotool("type secret");
  user.see("secret");
  user.click("Cancel");
  user.see_gone("Open a ROM, a source");
  const auto clipboard = user.copy("pasted é");
  user.xdotool("key ctrl+v");
  user.see("z@pasted é");
  CHECK(user.quit() == 0);
}

TEST_CASE("losing the focus releases every key") {
  WindowUser user;
  user.write("p.ngaro.asm",
             "again: lit 17 in lit 0 !jump held lit 0 jump show\nheld: lit 255\n"
             "show: lit 6000000 ! lit 1 lit 16 out jump again");
  user.open("p.ngaro.asm");
  const auto is_held = [&] { return user.screen.picture().at({240, 120}) == white; };
  user.xdotool("keydown Left");
  REQUIRE(eventually(is_held));
  user.xdotool("search --maxdepth 0 --name .* windowfocus");
  CHECK(eventually([&] { return !is_held(); }));
}

TEST_CASE("saving a source restarts it, and an error leaves the old program running") {
  WindowUser user;
  const auto source = [](std::string_view text) {
    return fmt::format("print *text\njmp $\ntext: .string \"{}\"", text);
  };
  user.write("p.vs", source("first"));
  user.open("p.vs");
  user.see("first");
  user.write("p.vs", "oops");
  user.see("p.vs:1:1: error");
  user.see("first");
  user.write("p.vs", source("second"));
  user.see("second");
  user.see_gone("error");
  CHECK(user.quit() == 0);
}

TEST_CASE("a slot is saved and loaded, and the load is undone") {
  WindowUser user;
  user.write("p.srisc.asm", echo_program);
  user.open("p.srisc.asm");
  // A notice goes after a few seconds, so it is asked for until it is seen.
  CHECK(eventually([&] {
    user.xdotool("key F4");
    return user.screen.find("Slot 1 is empty").has_value();
  }));
  user.xdotool("type one");
  user.see("one");
  user.xdotool("key F2");
  user.xdotool("type two");
  user.see("onetwo");
  user.xdotool("key F4");
  user.see_gone("onetwo");
  user.see("one");
  user.xdotool("key ctrl+z");
  user.see("onetwo");
  CHECK(user.quit() == 0);
}

TEST_CASE("Escape or a shortcut closes a menu, and the guest stands still behind a dialog") {
  WindowUser user;
  user.open("316/hello");
  for (const char* key : {"key Escape", "key F1"}) {
    user.click("Options");
    user.see("Size of text");
    user.xdotool(key);
    user.see_gone("Size of text");
  }
  user.see("Paused");
  user.xdotool("key Escape");
  user.see("Running");
  CHECK(user.quit() == 0);
}

TEST_CASE("the launcher starts a program from the keyboard, at the scale of the settings") {
  WindowUser user({1920, 1080});
  user.write_settings(R"({"interface_scale": 2})");
  user.open("", 2);
  user.see("Arrows choose", 2);
  user.see("Open in the debugger", 2);
  user.xdotool("key Return");
  user.see_title("srisc/ducks");
  CHECK(user.quit() == 0);
}

}  // namespace
}  // namespace curio
