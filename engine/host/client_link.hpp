// Standard input and output as the connection to a program, such as an editor, that has started Curio.
#pragma once

#include <atomic>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>

#include "engine/host/wake_event.hpp"

namespace curio {

/// The link takes both streams for itself: whatever else is printed goes to standard error, and the programs that Curio
/// starts get neither.
class ClientLink {
 public:
  ClientLink();
  ClientLink(const ClientLink&) = delete;
  ClientLink& operator=(const ClientLink&) = delete;
  /// Writes the backlog, unless the client has stopped reading.
  ~ClientLink();

  /// Waits for bytes from the client, and meanwhile writes the backlog. Returns nothing once either side has hung up.
  /// If `waits` is false, it returns at once, perhaps with an empty string.
  std::optional<std::string> receive(bool waits = true);

  // Any thread may call `send`, `hang_up` and `backlog`, which never wait for the client.
  void send(std::string_view bytes);
  void hang_up();
  /// Returns how many bytes the client has yet to take.
  size_t backlog();

 private:
  struct Native;

  /// Writes the backlog, and gives up once the client has taken nothing for `milliseconds`.
  void write_pending(int milliseconds);

  std::unique_ptr<Native> native_;
  WakeEvent wake_event_;
  std::atomic<bool> is_closed_ = false;
  std::mutex mutex_;
  std::string pending_;
  size_t written_ = 0;  ///< How many bytes of `pending_` have been written already.
};

}  // namespace curio
