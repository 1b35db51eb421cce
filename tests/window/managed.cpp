#include "tests/window/window_user.hpp"

namespace curio {
namespace {

/// A user whose screen has a window manager.
class ManagedWindowUser : public WindowUser {
 public:
  explicit ManagedWindowUser(Size size) : WindowUser(size) {
    REQUIRE(eventually([&] { return screen.try_run({"wmctrl", "-m"}).status == 0; }));
  }

  Size window_size() const {
    Size size;
    const std::string answer = screen.try_run(command("search --name Curio getwindowgeometry --shell", "xdotool")).out;
    for (std::string_view rest = answer; !rest.empty();) {
      std::string_view line = take_until(rest, "\n");
      const std::string_view name = take_until(line, "=");
      if (name == "WIDTH") size.width = static_cast<int>(parse_number(line).value_or(0));
      if (name == "HEIGHT") size.height = static_cast<int>(parse_number(line).value_or(0));
    }
    return size;
  }

 private:
  Process manager_{{"openbox", "--sm-disable"}, "", [&] {
                     confine_to(folder);
                     ::setenv("XDG_CACHE_HOME", folder.c_str(), 1);
                     screen.connect();
                   }};
};

TEST_CASE("the size from before maximising or full screen is the one that is remembered") {
  for (const bool full_screen : {false, true}) {
    CAPTURE(full_screen);
    ManagedWindowUser user({1400, 900});
    user.open("316/hello");
    user.xdotool("search --name Curio windowsize 900 600");
    REQUIRE(eventually([&] { return user.window_size() == Size{900, 600}; }));
    user.xdotool("key F5");  // Once this shows, Curio has heard of the size.
    user.see("Paused");
    full_screen ? user.xdotool("key alt+Return")
                : user.screen.run({"wmctrl", "-r", "Curio", "-b", "add,maximized_vert,maximized_horz"});
    REQUIRE(eventually([&] { return user.window_size().width == 1400; }));
    REQUIRE(user.quit() == 0);
    user.see_gone("Options");
    user.open("316/hello");
    CHECK(user.window_size() == Size{900, 600});
  }
}

}  // namespace
}  // namespace curio
