#include <csignal>

#include "tests/window/window_user.hpp"

namespace curio {
namespace {

/// Weston, with its socket in the user's folder.
class Compositor {
 public:
  Compositor(const WindowUser& user, const std::string& backend)
      : user_(user),
        process_(User::command("--no-config --use-pixman --idle-time=0 --socket=socket --width=1280 --height=720 "
                               "--shell=kiosk-shell.so --backend=" +
                                   backend + "-backend.so",
                               "weston"),
                 "", [&] {
                   confine_to(user.folder);
                   user.screen.connect();
                 }) {
    REQUIRE(eventually([&] { return user.has("socket"); }));
  }

  Process start(std::string_view arguments) const {
    return user_.start(arguments, "", [] {
      ::setenv("WAYLAND_DISPLAY", "socket", 1);
      prepare_for_window();
    });
  }
  void kill() const { process_.signal(SIGKILL); }

 private:
  const WindowUser& user_;
  Process process_;
};

TEST_CASE("under Wayland, keys reach the guest, and the loss of the compositor loses no file") {
  WindowUser user;
  user.write("p.srisc.asm", echo_program);
  const Compositor compositor(user, "x11");
  Process curio = compositor.start("p.srisc.asm --record r");
  user.see("Running");
  // Only an answer shows that the focus has arrived.
  REQUIRE(eventually([&] {
    user.xdotool("key numbersign");
    return user.screen.find("#").has_value();
  }));
  user.xdotool("type precious");
  user.see("#precious");
  compositor.kill();
  CHECK(curio.wait().status <= 2);  // SDL may be the first to notice, and then asks to quit.
  CHECK(user.run("p.srisc.asm --headless --input r").out == Having{"#precious"});
}

TEST_CASE("a compositor without keyboard and mouse shows the window, or else the error says why SDL cannot") {
  const WindowUser user;
  const Compositor compositor(user, "headless");
  const Outcome outcome = compositor.start("316/hello --max-frames 10 --report r").wait();
  INFO(outcome.err);
  CHECK(outcome.status == (outcome.err == Having{"has no keyboard or mouse"} ? 2 : 0));
  CHECK(user.has("r") == (outcome.status == 0));
}

}  // namespace
}  // namespace curio
