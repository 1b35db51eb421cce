#include "tests/window/window_user.hpp"

namespace curio {
namespace {

TEST_CASE("a breakpoint, a step, a step back, and who wrote this pixel") {
  WindowUser user;
  user.write("p.ngaro.asm", R"(
        lit 6000000
fill:   dup lit 28 swap
paint:  !
        1+ dup lit 6384000 <jump fill
rest:   drop lit 7
        jump $)");
  user.open("p.ngaro.asm --debug --report r");
  const Point line = user.see("rest:");
  user.click({line.x - 24, line.y + 8});
  user.see("p.ngaro.asm:6");
  user.xdotool("key F5");
  user.see("Breakpoint at rest");
  user.see("step 3,072,001");
  user.xdotool("key F11");
  user.see("step 3,072,002");
  user.xdotool("key ctrl+F11 ctrl+F11");
  user.see("step 3,072,000");

  user.click({200, 200}, 3);
  user.see("This instruction last wrote");
  REQUIRE(user.quit() == 0);
  const auto report = nlohmann::json::parse(user.read("r"));
  CHECK(report["registers"]["ip"] == 6);
  const int pixel = report["stacks"]["data"][2].get<int>() - 6'000'000;
  CHECK(std::abs(pixel % 800 - 347) < 10);
  CHECK(std::abs(pixel / 800 - 236) < 20);
}

TEST_CASE("a fault opens the debugger, and typing in a panel stays there") {
  WindowUser user;
  user.write("p.ngaro.asm", "lit 5 drop drop");
  user.open("p.ngaro.asm --record r");
  user.see("underflow at 3 (drop)");
  user.xdotool("key ctrl+F11");
  user.see("step 1");
  user.click("add one, such as");
  user.xdotool("type data[0]*9");
  user.xdotool("key Return");
  user.see("data[0]*9 = 45");
  user.xdotool("key F11");
  user.see("step 2");
  CHECK(user.quit() == 0);
  CHECK(user.read("r") != Having{" type "});
}

TEST_CASE("calls, macros and definitions lead to their lines") {
  WindowUser user;
  user.write("p.srisc.asm",
             contents_of(project_path("tests/samples/recursion.srisc.asm")) + repeated("\n", 60) + "; The far end");
  user.open("p.srisc.asm --break site");
  user.see("step 17");
  user.xdotool("key F11");
  user.see("In the macro, at core.asm");
  user.see("jump routine");
  user.xdotool("key ctrl+F11 ctrl+F10");
  user.see("step 15");

  user.click("Calls");
  user.click("Disassembly");
  user.see_gone("gosub down");
  user.click("p.srisc.asm:3");
  const Point name = user.see("increase n");
  user.xdotool(fmt::format("mousemove {} {}", name.x + 8, name.y + 8));
  user.see("increase variable, amount");
  user.xdotool("keydown ctrl click 1 keyup ctrl mousemove 0 0");
  user.see(".macro increase");
  user.xdotool("key ctrl+f");
  user.see_gone("Ctrl+click goes");
  user.xdotool("type far");
  user.xdotool("key Return");
  user.see("The far end");
  CHECK(user.quit() == 0);
}

TEST_CASE("a runaway is told by its last line, and one key goes back there") {
  WindowUser user;
  user.write("p.srisc.asm", repeated("\n", 80) + contents_of(project_path("tests/samples/runaway.srisc.asm")));
  user.open("p.srisc.asm");
  user.see("p.srisc.asm:83: the program left its code after this line");
  user.see("Back to my last line");
  user.xdotool("key ctrl+b");
  user.see("This is the last line that ran");
  user.see("call r1");
  CHECK(user.quit() == 0);
}

TEST_CASE("typing replaces a signed word, in a panel that takes a small window") {
  WindowUser user;
  user.write_settings(R"({"width": 800, "height": 600})");
  user.write("p.srisc.asm", ".word 123456, 0x04030201");
  user.open("p.srisc.asm --debug --report r --peek 0:8");
  CHECK(user.see("01 02 03 04").y == user.see("e2 01").y);
  const Point tabs = user.see("Memory");
  user.click({tabs.x + 250, tabs.y + 8});
  user.click("Take the whole window");
  user.see_gone("Registers");
  user.click("bytes");
  user.click("signed words");
  user.click("123456");
  user.see_gone("Click, and type");
  user.xdotool("type -- -2");
  user.xdotool("key Return");
  user.see(" -2");
  user.click("Debug");
  user.click("Panels");
  user.click("Memory and profile");
  user.see("Registers");
  user.see_gone("Who wrote this?");
  REQUIRE(user.quit() == 0);
  CHECK(nlohmann::json::parse(user.read("r"))["memory"]["0"].dump() == "[254,255,255,255,1,2,3,4]");
  CHECK(nlohmann::json::parse(user.read("config/curio/settings.json"))["hidden"]["memory"] == true);
}

TEST_CASE("a save while paused keeps the place, and shows its warnings") {
  WindowUser user;
  user.write("p.srisc.asm", "again: store r0, r0, -0xE0\njump again");
  user.open("p.srisc.asm --debug");
  user.see("step 0");
  for (const char* frame : {"frame 1", "frame 2"}) {
    user.xdotool("key shift+F5");
    user.see(frame);
  }
  user.write("p.srisc.asm", "store r0, r0, -0xE0\njump 0");
  user.see("Replayed to frame 2 on the new code");
  user.see("p.srisc.asm:2:6: warning");
  user.click("Dismiss");
  user.see_gone("warning");
  user.click("Machine");
  user.click("Keep my place on save");
  user.see_gone("Keep my place on save");
  REQUIRE(user.quit() == 0);
  CHECK(nlohmann::json::parse(user.read("config/curio/settings.json"))["replay_on_save"] == true);
}

}  // namespace
}  // namespace curio
