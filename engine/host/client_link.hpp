#pragma once

#include <atomic>
#include <mutex>

#include "engine/host/wake_event.hpp"

namespace curio {

/// Standard input and output as the line to a program that has started Curio. It takes them for itself: whatever else
/// is printed goes to standard error, and the programs that Curio starts get neither.
class ClientLink {
 public:
  ClientLink();
  ClientLink(const ClientLink&) = delete;
  ClientLink& operator=(const ClientLink&) = delete;
  /// Writes what is left, unless the client has stopped reading.
  ~ClientLink();

  /// Waits for bytes, and meanwhile writes what has been sent. Nothing once either side has hung up. Unless it
  /// `waits`, the result may be empty.
  std::optional<std::string> receive(bool waits = true);

  // Any thread may call these, and they never wait for the client.
  void send(std::string_view bytes);
  void hang_up();
  /// The bytes that the client has yet to take.
  size_t backlog();

 private:
  /// Writes until the client has taken nothing for so long.
  void write_pending(int milliseconds);

  Descriptor input_;
  Descriptor output_;
  WakeEvent wake_event_;
  std::atomic<bool> is_over_ = false;
  std::mutex mutex_;
  std::string pending_;
  size_t written_ = 0;  ///< Of `pending_`.
};

}  // namespace curio
