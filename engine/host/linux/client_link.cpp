#include "engine/host/client_link.hpp"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <climits>

#include "engine/base/numbers.hpp"

namespace curio {

ClientLink::ClientLink()
    : input_(::fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0)), output_(::fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, 0)) {
  const Descriptor nothing(::open("/dev/null", O_RDONLY | O_CLOEXEC));
  ::dup2(nothing.get(), STDIN_FILENO);
  ::dup2(STDERR_FILENO, STDOUT_FILENO);
}

ClientLink::~ClientLink() { write_pending(2000); }

std::optional<std::string> ClientLink::receive(bool waits) {
  while (!is_over_) {
    const short writing = backlog() > 0 ? POLLOUT : 0;
    std::array<pollfd, 3> watched{
        {{input_.get(), POLLIN, 0}, {output_.get(), writing, 0}, {wake_event_.descriptor(), POLLIN, 0}}};
    if (::poll(watched.data(), watched.size(), waits ? -1 : 0) < 0 && errno != EINTR) break;
    const auto& [input, output, wake_event] = watched;
    if ((output.revents & ~POLLOUT) != 0) break;
    if (output.revents != 0) send({});
    if (wake_event.revents != 0) wake_event_.wait();
    if (input.revents != 0) {
      std::string bytes(64 * kibibyte, '\0');
      bytes.resize(read_some(input_.get(), bytes).value_or(0));
      if (bytes.empty()) break;
      return bytes;
    }
    if (!waits) return "";
  }
  is_over_ = true;
  return std::nullopt;
}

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
  is_over_ = true;
  wake_event_.notify();
}

size_t ClientLink::backlog() {
  const std::scoped_lock lock(mutex_);
  return pending_.size() - written_;
}

// A stream that is ready takes PIPE_BUF bytes without blocking.
void ClientLink::write_pending(int milliseconds) {
  for (pollfd output{output_.get(), POLLOUT, 0}; written_ < pending_.size() && ::poll(&output, 1, milliseconds) > 0;) {
    const std::string_view piece = std::string_view(pending_).substr(written_, PIPE_BUF);
    written_ += piece.size();
    if (write_all(output_.get(), piece)) continue;
    written_ = pending_.size();
    hang_up();
  }
  if (written_ > pending_.size() / 2) pending_.erase(0, std::exchange(written_, 0));
}

}  // namespace curio
