#include "engine/host/client_link.hpp"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <climits>
#include <utility>

#include "engine/base/numbers.hpp"
#include "engine/host/linux/descriptor.hpp"
#include "engine/host/linux/wake_event.hpp"

namespace curio {

struct ClientLink::Native {
  Descriptor input{::fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0)};
  Descriptor output{::fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, 0)};
};

ClientLink::ClientLink() : native_(std::make_unique<Native>()) {
  const Descriptor nothing(::open("/dev/null", O_RDONLY | O_CLOEXEC));
  ::dup2(nothing.get(), STDIN_FILENO);
  ::dup2(STDERR_FILENO, STDOUT_FILENO);
}

ClientLink::~ClientLink() { write_pending(2000); }

std::optional<std::string> ClientLink::receive(bool waits) {
  while (!is_closed_) {
    const short writing = backlog() > 0 ? POLLOUT : 0;
    std::array<pollfd, 3> watched{{{native_->input.get(), POLLIN, 0},
                                   {native_->output.get(), writing, 0},
                                   {wake_event_.native().counter.get(), POLLIN, 0}}};
    if (::poll(watched.data(), watched.size(), waits ? -1 : 0) < 0 && errno != EINTR) break;
    const auto& [input, output, wake_event] = watched;
    if ((output.revents & ~POLLOUT) != 0) break;
    if (output.revents != 0) send({});
    if (wake_event.revents != 0) wake_event_.wait();
    if (input.revents != 0) {
      std::string bytes(64 * kibibyte, '\0');
      bytes.resize(read_some(native_->input.get(), bytes).value_or(0));
      if (bytes.empty()) break;
      return bytes;
    }
    if (!waits) return "";
  }
  is_closed_ = true;
  return std::nullopt;
}

// A stream that is ready takes PIPE_BUF bytes without blocking.
void ClientLink::write_pending(int milliseconds) {
  for (pollfd output{native_->output.get(), POLLOUT, 0};
       written_ < pending_.size() && ::poll(&output, 1, milliseconds) > 0;) {
    const std::string_view piece = std::string_view(pending_).substr(written_, PIPE_BUF);
    written_ += piece.size();
    if (write_all(native_->output.get(), piece)) continue;
    written_ = pending_.size();
    hang_up();
  }
  if (written_ > pending_.size() / 2) pending_.erase(0, std::exchange(written_, 0));
}

}  // namespace curio
