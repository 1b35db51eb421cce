#include <csignal>

#include "engine/host/locks.hpp"
#include "tests/window/window_user.hpp"

namespace curio {
namespace {

void begin_to_type(WindowUser& user) {
  user.write("p.srisc.asm", echo_program);
  user.open("p.srisc.asm --record r --save-state s.state --screenshot window.png");
  user.xdotool("type precious");
  user.see("precious");
}

void check_files(const WindowUser& user) {
  CHECK(user.run("p.srisc.asm --headless --input r").out == "precious");
  user.report("p.srisc.asm --load-state s.state --max-frames 0 --screenshot state.png");
  CHECK(user.read("state.png") == user.read("window.png"));
}

TEST_CASE("a signal to end lets the window write its files, running or paused") {
  for (const int number : {SIGHUP, SIGTERM, SIGINT}) {
    CAPTURE(number);
    WindowUser user;
    begin_to_type(user);
    if (number != SIGTERM) {
      user.xdotool("key F5");
      user.see("Paused");
    }
    user.signal(number);
    CHECK(user.wait().status == (number == SIGHUP ? 128 + SIGHUP : 0));
    check_files(user);
  }
}

TEST_CASE("so does the loss of the display") {
  WindowUser user;
  begin_to_type(user);
  user.screen.shut_down();
  const Outcome outcome = user.wait();
  CHECK(outcome.status == 2);
  CHECK(outcome.err == Having{"curio: the connection to the display was lost"});
  check_files(user);
}

TEST_CASE("a window keeps other instances from its disk and its files") {
  WindowUser user;
  user.open("nvp/notebook --record r");
  CHECK(user.refusal("nvp/notebook --headless --max-frames 1") == Having{"in use by another Curio"});
  CHECK(user.refusal("316/hello --headless --max-frames 1 --record r") == Having{"r: in use by another Curio"});
  CHECK(user.quit() == 0);
  user.report("nvp/notebook --record r --max-frames 1");
}

TEST_CASE("a second window says in a dialog that a file is in use, and writes nothing") {
  WindowUser user;
  user.write("p.vs", "jmp $");
  user.write("taken", "text");
  const FileLock first(user / "taken");
  for (const char* arguments : {"p.vs --disk taken --record r", "p.vs --save-state taken --record r"}) {
    CAPTURE(arguments);
    user.start_window(arguments);
    user.see("taken: in use by another Curio");
    user.take_keyboard("Curio");
    user.xdotool("key ctrl+q");
    const Outcome outcome = user.wait();
    CHECK(outcome.status == 2);
    CHECK(outcome.err == Having{"taken: in use by another Curio"});
    CHECK(user.read("taken") == "text");
    CHECK_FALSE(user.has("r"));
    user.see_gone("in use");
  }
  user.start_window("p.vs --disk taken --max-frames 1");  // A script's call does not wait for a person.
  CHECK(user.wait().status == 2);
}

}  // namespace
}  // namespace curio
