#include "engine/host/client_link.hpp"

#include "engine/base/numbers.hpp"

namespace curio {

void ClientLink::send(std::string_view bytes) {
  constexpr size_t longest_backlog = 512 * mebibyte;
  const std::scoped_lock lock(mutex_);
  if (pending_.size() - written_ > longest_backlog) return hang_up();
  const bool was_idle = pending_.empty();
  pending_ += bytes;
  write_pending(0);
  if (was_idle && !pending_.empty()) wake_event_.notify();
}

void ClientLink::hang_up() {
  is_closed_ = true;
  wake_event_.notify();
}

size_t ClientLink::backlog() {
  const std::scoped_lock lock(mutex_);
  return pending_.size() - written_;
}

}  // namespace curio
