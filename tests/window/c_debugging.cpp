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
  const Point second_item = user.see("Show its history");
  user.click({second_item.x + 4, second_item.y - 12});
  user.see("This line last wrote action");
  user.click("asm");
  user.see("loadi r");
  CHECK(user.quit() == 0);
}

TEST_CASE("a game's hidden text, a value's history and the profile each lead to a line") {
  WindowUser user;
  user.write("game.c", R"(#include <curio.h>
#include <stdio.h>
int lives;
int main(void) {
  open_screen(16, 16);
  for (int turn = 1; turn <= 30; ++turn) {
    lives = turn;
    if (turn == 12) lives = -77;
    printf("\x1B[31mturn %d %%s\n", turn);
    next_frame();
  }
})");
  user.open("game.c --debug --profile stacks");
  user.see("In main");
  user.click("Profile");
  user.click("Count");
  user.xdotool("key F5");
  user.see("ended with code 0");
  user.click("% game.c:9");
  user.see("% printf");

  user.click("Log");
  user.click("turn 29 %s");
  user.see("This line printed: turn 29 %s");
  const Point globals = user.see("Globals");
  user.click({globals.x + 24, globals.y + 24}, 3);
  user.click("Show its history");
  user.see("lives: 31 writes, from -77 to 30");
  user.click("1 game.c:8");
  user.see("game.c:8 wrote -77 to lives");

  user.xdotool("key ctrl+q");
  const Outcome outcome = user.wait();
  CHECK(outcome.status == 0);
  CHECK(outcome.out.starts_with("turn 1 %s\nturn 2 %s\n"));
  CHECK(std::ranges::count(outcome.out, '\n') == 30);
  CHECK(user.read("stacks") == Having{"\nmain;printf "});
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
