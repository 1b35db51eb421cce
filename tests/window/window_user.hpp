// A user in front of the real window, on a virtual screen.
#pragma once

#include "tests/frontend/user.hpp"
#include "tests/support/virtual_screen.hpp"

namespace curio {

/// Call this in the `prepare` of a Curio that opens a window.
inline void prepare_for_window() {
  ::setenv("SDL_AUDIODRIVER", "none", 1);
  ::setenv("ASAN_OPTIONS", "detect_leaks=0", 1);  // X11 and D-Bus keep some memory for good.
}

class WindowUser : public User {
 public:
  /// The settings start with whole scales, so that a guest's text can be found on the screen.
  explicit WindowUser(Size size = {1280, 720}) : screen(size) { write_settings(R"({"fitted": false})"); }

  void write_settings(std::string_view text) const { write("config/curio/settings.json", text); }

  void start_window(std::string_view arguments) {
    process_.emplace(command(arguments), "", [&] {
      confine_to(folder);
      screen.connect();
      prepare_for_window();
    });
  }
  void take_keyboard(std::string_view title) const {
    xdotool(fmt::format("search --sync --onlyvisible --name {} windowfocus --sync", title));
  }
  /// Starts Curio, and waits until its window has the keyboard and, by its title, the program that was asked for.
  void open(std::string_view arguments, int scale = 1) {
    start_window(arguments);
    see("Options", scale);
    take_keyboard(arguments.empty() ? "Curio" : ".Curio");
  }

  /// Works the keyboard and the mouse.
  void xdotool(std::string_view arguments) const { screen.run(command(arguments, "xdotool")); }
  void click(Point at, int button = 1) const { xdotool(fmt::format("mousemove {} {} click {}", at.x, at.y, button)); }
  /// A dialog whose contents change finds its new place a frame later, so the text must first stand still.
  void click(std::string_view text) const {
    Point at = see(text);
    eventually([&, looks = 0]() mutable {
      const Point before = std::exchange(at, see(text));
      looks = before.x == at.x && before.y == at.y ? looks + 1 : 0;
      return looks == 4;
    });
    click({at.x + 4, at.y + 8});
  }

  /// Waits for some text to show, and returns its place.
  Point see(std::string_view text, int scale = 1) const {
    std::optional<Point> place;
    if (!eventually([&] { return (place = screen.find(text, scale)).has_value(); })) fail_with_screenshot(text);
    return place.value_or(Point());
  }
  void see_gone(std::string_view text) const {
    if (!eventually([&] { return !screen.find(text); })) fail_with_screenshot(fmt::format("the end of {}", text));
  }

  void see_title(std::string_view title) const {
    const Words search{"xdotool", "search", "--name", std::string(title)};
    if (!eventually([&] { return screen.try_run(search).status == 0; })) fail_with_screenshot(title);
  }

  /// The clipboard holds the text while the process lives.
  [[nodiscard]] std::unique_ptr<Process> copy(std::string_view text) const {
    auto owner =
        std::make_unique<Process>(command("-quiet -selection clipboard", "xclip"), text, [&] { screen.connect(); });
    REQUIRE(eventually([&] { return screen.try_run(command("-o -selection clipboard", "xclip")).out == text; }));
    return owner;
  }

  /// Presses Ctrl+Q, and returns the exit status.
  int quit() {
    xdotool("key ctrl+q");
    return wait().status;
  }
  void signal(int number) const { process_.value().signal(number); }
  Outcome wait() { return process_.value().wait(); }

  VirtualScreen screen;

 private:
  void fail_with_screenshot(std::string_view wanted) const {
    const std::string file = CURIO_BINARY_FOLDER "/failed-screen.png";
    write_file(file, encode_png(screen.picture()));
    FAIL("waited in vain for ", wanted, "; see ", file);
  }

  std::optional<Process> process_;
};

}  // namespace curio
