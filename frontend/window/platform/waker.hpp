// Wakes the window with an SDL_USEREVENT, for the emulation thread and for requests to terminate.
#pragma once

#include <atomic>
#include <thread>

#include "engine/host/wake_event.hpp"

namespace curio {

/// A thread of its own posts the event. A signal handler must not call SDL, and neither must the emulation thread:
/// posting writes to the display, and if that is lost, Xlib never returns.
class Waker {
 public:
  Waker();
  Waker(const Waker&) = delete;
  Waker& operator=(const Waker&) = delete;
  ~Waker();

  void wake() const { wake_event_.notify(); }

 private:
  void relay();

  WakeEvent wake_event_;
  std::atomic<bool> is_stopping_ = false;
  std::thread thread_;
};

}  // namespace curio
