// The window's main loop: it takes events, plays sound, draws and saves the settings.
#pragma once

#include "frontend/window/controls.hpp"
#include "frontend/window/panels/interface.hpp"
#include "frontend/window/platform/screen_saver.hpp"
#include "frontend/window/platform/speaker.hpp"
#include "frontend/window/settings/settings_file.hpp"

namespace curio {

/// The loop sleeps until SDL has an event or the emulation thread wakes it, and draws only then.
class EventLoop {
 public:
  EventLoop(Shell& shell, SettingsFile& settings)
      : shell_(shell), settings_(settings), controls_(shell), speaker_(shell.emulation.sound()), interface_(shell) {}

  /// Returns when the user, the launch's limits or a signal say that the run is over.
  void run();
  /// Takes the events that are there, and draws if that is due. It does not sleep.
  void turn();

 private:
  /// ImGui needs a few frames to settle after input: a popup opens in one and finds its size in the next.
  static constexpr int frames_to_settle = 3;

  Clock::time_point next_frame() const;
  void sleep() const;
  void take_events();
  void handle_wake_up();
  void draw();
  /// Returns how long the window may go without drawing if nothing happens.
  Clock::duration idle_frame_interval() const;
  void save_settings();

  Shell& shell_;
  SettingsFile& settings_;
  Controls controls_;
  Speaker speaker_;
  ScreenSaver screen_saver_;
  Interface interface_;
  std::optional<SDL_Event> deferred_event_;  ///< An event that ImGui can take only after the next frame.
  int frames_owed_ = frames_to_settle;
  Clock::time_point next_timed_frame_;
};

}  // namespace curio
