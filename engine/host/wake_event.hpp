#pragma once

#include "engine/host/linux/descriptor.hpp"

namespace curio {

/// Wakes a thread that waits. Ringing never blocks, and a signal handler may do it.
class WakeEvent {
 public:
  WakeEvent();

  void notify() const;
  /// Returns once it has rung since the last wait.
  void wait() const;
  /// The same, but returns false as soon as the other end of a socket is closed.
  bool wait_while_open(int socket) const;

  /// For poll: it can be read once the bell has rung.
  int descriptor() const { return counter_.get(); }

 private:
  Descriptor counter_;
};

}  // namespace curio
