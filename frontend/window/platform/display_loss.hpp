// Lets Curio save its work when the connection to the display is lost, as at a logout.
#pragma once

#include <functional>
#include <thread>

#include "engine/host/wake_event.hpp"

namespace curio {

/// When the display goes away, Xlib ends the process, and under Wayland SDL may spin for ever. While this object lives,
/// `callback` runs instead, and the process ends with the status that it returns. The callback may run on any thread
/// but the emulation's, and on two at once. It must not call SDL.
class DisplayLossHandler {
 public:
  explicit DisplayLossHandler(std::function<int()> callback);
  DisplayLossHandler(const DisplayLossHandler&) = delete;
  DisplayLossHandler& operator=(const DisplayLossHandler&) = delete;
  ~DisplayLossHandler();

 private:
  using Handler = int (*)(void* connection);

  void hook_xlib();
  void watch_wayland();

  std::function<int()> callback_;
  Handler (*set_handler_)(Handler) = nullptr;
  Handler old_handler_ = nullptr;
  WakeEvent stop_watching_;
  std::thread watcher_;
};

}  // namespace curio
