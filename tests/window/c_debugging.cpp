#include <csignal>

#include "tests/window/window_user.hpp"

namespace curio {
namespace {

TEST_CASE("C is stepped by line, and its variables are opened, changed and traced") {
  WindowUser user;
  user.write("arena.c", contents_of(project_path("tests/c/programs/arena.c")));
  user.open("arena.c --debug --break move --report r");
  user.see("In main");
  user.xdotool("key F5");
  user.see("Breakpoint in move, at arena.c:40");
  user.see("move(enemy = 0x");
  user.xdotool("key F10");
  user.see("arena.c:41");
  user.xdotool("key ctrl+shift+F11");
  user.see("In main");
  user.xdotool("key F11");
  user.see("In move");

  const Point top = user.see("In move");
  user.click({top.x + 4, top.y + 24});  // Opens the first argument.
  const Point health = user.see("-300");
  user.signal(SIGSTOP);  // So the keys wait behind the click, before the field has the focus.
  user.click({health.x + 4, health.y + 8});
  user.xdotool("type by-78");
  user.signal(SIGCONT);
  user.xdotool("key Return");
  user.see("-77");
  user.click({top.x + 4, top.y + 24});
  const Point action = user.see("<factorial>");
  user.click({action.x + 4, action.y + 8}, 3);
  const Point second_item = user.see("Stop when it is written");
  user.click({second_item.x + 4, second_item.y - 12});
  user.see("This line last wrote action");
  user.click("asm");
  user.see("loadi r");
  CHECK(user.quit() == 0);
}

TEST_CASE("a compiler's error shows over the old game, and a save restarts it") {
  WindowUser user;
  const auto write = [&](std::string_view call) {
    user.write("game.c", fmt::format("#include <stdio.h>\nint main(void) {{\n  {};\n  getchar();\n}}", call));
  };
  write(R"(puts("the first"))");
  user.open("game.c");
  user.see("the first");
  write("puts(nothing)");
  user.see("game.c:3:8: error: 'nothing' undeclared");
  write(R"(puts("the second"))");
  user.see("the second");
  user.see_gone("undeclared");
  CHECK(user.quit() == 0);
}

}  // namespace
}  // namespace curio
