// An event on which one thread sleeps until another thread, or a request to terminate, wakes it.
#pragma once

#include <cstdint>
#include <memory>

namespace curio {

/// The system's handle of a connection to another process, as a library such as the display's hands it out.
enum class ConnectionHandle : std::intptr_t {};

class WakeEvent {
 public:
  /// The system's own event, which only the code in the system's folder can look into.
  struct Native;

  WakeEvent();
  WakeEvent(const WakeEvent&) = delete;
  WakeEvent& operator=(const WakeEvent&) = delete;
  ~WakeEvent();

  /// Never blocks, and is safe to call even while the system has interrupted a thread.
  void notify() const;
  /// Returns once `notify` has been called since the last wait.
  void wait() const;
  /// Waits like `wait` and returns true, or returns false as soon as the other end closes the connection.
  bool wait_while_open(ConnectionHandle connection) const;

  const Native& native() const { return *native_; }

 private:
  std::unique_ptr<Native> native_;
};

}  // namespace curio
