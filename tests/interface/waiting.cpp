#include "tests/interface/desktop.hpp"

namespace curio {
namespace {

void reach_state(Desktop& desktop, RunState state) {
  REQUIRE(desktop.loop_until([&] { return desktop.shell.view().state == state; }));
}

TEST_CASE("a controller goes to the launcher and back, and the program stands still meanwhile") {
  Desktop desktop;
  desktop.open("316/life");
  for (const auto back : {SDL_CONTROLLER_BUTTON_GUIDE, SDL_CONTROLLER_BUTTON_A, SDL_CONTROLLER_BUTTON_B}) {
    desktop.press(SDL_CONTROLLER_BUTTON_GUIDE);
    CHECK(desktop.shell.stage.program_waits());
    reach_state(desktop, RunState::Paused);
    desktop.press(back);
    CHECK(desktop.shell.stage.shows_program());
    reach_state(desktop, RunState::Running);
  }
  CHECK(desktop.shell.view().open_count == 1);
}

TEST_CASE("resuming brings the debugger back, and starting a program afresh does not") {
  Desktop desktop;
  Shell& shell = desktop.shell;
  desktop.open("316/life", /*debug=*/true);
  shell.perform(Action::Launcher);
  CHECK_FALSE(shell.can(Action::Step));
  CHECK_FALSE(shell.can(Action::ToggleBreakpoint));
  shell.perform(Action::Launcher);
  CHECK(shell.stage.is_debugging());
  shell.perform(Action::Launcher);
  desktop.open("316/life");
  reach_state(desktop, RunState::Running);
  CHECK(shell.stage.shows_program());
  CHECK_FALSE(shell.stage.is_debugging());
}

TEST_CASE("a source that fails to open from the launcher shows its errors there, and the program waits on") {
  Desktop desktop;
  Shell& shell = desktop.shell;
  desktop.open("316/life");
  const std::string source = desktop.write("p.vs", "oops");
  shell.open(source);
  REQUIRE(desktop.loop_until([&] { return shell.stage.shows_source_errors(); }));
  shell.perform(Action::Launcher);
  CHECK_FALSE(shell.stage.shows_source_errors());
  shell.open(source);
  CHECK(desktop.loop_until([&] { return shell.stage.shows_source_errors(); }));
  CHECK(shell.stage.program_waits());
  desktop.write("p.vs", "jmp $");
  CHECK(desktop.loop_until([&] { return shell.stage.shows_program() && shell.view().program->type->id == "nvp"; }));
}

}  // namespace
}  // namespace curio
