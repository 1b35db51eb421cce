// The window's parts in the test's own process, on SDL's dummy display, where a test can make up any event.
#pragma once

#include "frontend/window/event_loop.hpp"
#include "frontend/window/platform/waker.hpp"
#include "machines/machines.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/process.hpp"
#include "tests/support/scratch.hpp"

namespace curio {

inline SDL_Event event_of(u32 type) {
  SDL_Event event;
  SDL_zero(event);
  event.type = type;
  return event;
}

class Desktop : public Scratch {
 public:
  /// Runs the event loop until the condition holds, and returns false if it never does.
  bool loop_until(const std::function<bool()>& holds) {
    return eventually([&] {
      loop.turn();
      return holds();
    });
  }
  /// Runs the event loop long enough for all input so far to show.
  void settle() {
    for (int turn = 0; turn < 4; ++turn) loop.turn();
  }
  void post(SDL_Event event) {
    SDL_PushEvent(&event);
    settle();
  }
  void press(SDL_GameControllerButton button) {
    for (const u32 type : {SDL_CONTROLLERBUTTONDOWN, SDL_CONTROLLERBUTTONUP}) {
      SDL_Event event = event_of(type);
      event.cbutton.button = static_cast<u8>(button);
      post(event);
    }
  }
  void open(const std::string& name, bool debug = false) {
    const u64 open_count = shell.view().open_count;
    shell.open(name, {}, debug);
    REQUIRE(loop_until([&] { return shell.view().open_count != open_count && (!debug || shell.view().debug); }));
  }
  SDL_Window* window() const { return SDL_RenderGetWindow(display.renderer()); }

 private:
  static std::optional<Size> prepare() {
    ::setenv("SDL_VIDEODRIVER", "dummy", 1);
    ::setenv("SDL_AUDIODRIVER", "none", 1);
    ::setenv("DBUS_SESSION_BUS_ADDRESS", "disabled:", 1);
    return Size{800, 600};
  }

  Catalog catalog_{all_machines(), embedded_sources(), embedded_bundle(), folder};
  Controller controller_{catalog_};
  SettingsFile settings_{folder / "settings.json"};

 public:
  Display display{prepare(), 1};

 private:
  Waker waker_;
  EmulationThread thread_{controller_, [this] { waker_.wake(); }};

 public:
  Shell shell{catalog_, settings_.settings, display, thread_};
  EventLoop loop{shell, settings_};
};

}  // namespace curio
