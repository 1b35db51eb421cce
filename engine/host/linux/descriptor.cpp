#include "engine/host/linux/descriptor.hpp"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>

#include "engine/base/text.hpp"
#include "engine/host/linux/signals.hpp"

namespace curio {
namespace {

/// Whether a read or a write that has just failed should be repeated. If the stream was only not ready, this waits for
/// it. After a signal the answer is yes, unless that signal was a new request to terminate.
bool can_try_again(int descriptor, short event, int earlier_requests) {
  pollfd ready{descriptor, event, 0};
  if (errno == EAGAIN && ::poll(&ready, 1, -1) >= 0) return true;
  return errno == EINTR && termination_request_count() == earlier_requests;
}

}  // namespace

Descriptor::~Descriptor() {
  if (number_ >= 0) ::close(number_);
}

Descriptor inherited_stream(int number) {
  if (::fcntl(number, F_GETFD) == 0) return Descriptor(::fcntl(number, F_DUPFD_CLOEXEC, 0));
  errno = EBADF;
  return {};
}

std::string system_cause() { return lower_case(std::generic_category().message(errno)); }

bool write_all(int descriptor, std::string_view bytes) {
  const int requests = termination_request_count();
  while (!bytes.empty()) {
    const ssize_t written = ::write(descriptor, bytes.data(), bytes.size());
    if (written < 0 && !can_try_again(descriptor, POLLOUT, requests)) return false;
    if (written > 0) bytes.remove_prefix(static_cast<size_t>(written));
  }
  return true;
}

std::optional<size_t> read_some(int descriptor, std::span<char> into) {
  const int requests = termination_request_count();
  for (;;) {
    if (const ssize_t count = ::read(descriptor, into.data(), into.size()); count >= 0)
      return static_cast<size_t>(count);
    if (!can_try_again(descriptor, POLLIN, requests)) return std::nullopt;
  }
}

}  // namespace curio
