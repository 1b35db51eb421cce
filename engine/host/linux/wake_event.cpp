#include "engine/host/linux/wake_event.hpp"

#include <poll.h>
#include <sys/eventfd.h>

#include <array>
#include <cerrno>

#include "engine/base/error.hpp"

namespace curio {

WakeEvent::WakeEvent() : native_(std::make_unique<Native>()) {
  native_->counter = Descriptor(::eventfd(0, EFD_CLOEXEC));
  if (!native_->counter) throw Error("cannot make an event counter: {}", system_cause());
}

WakeEvent::~WakeEvent() = default;

void WakeEvent::notify() const {
  const int cause = errno;  // A signal handler must leave `errno` as the interrupted code had it.
  ::eventfd_write(native_->counter.get(), 1);
  errno = cause;
}

void WakeEvent::wait() const {
  for (eventfd_t count = 0; ::eventfd_read(native_->counter.get(), &count) != 0 && errno == EINTR;) {
  }
}

bool WakeEvent::wait_while_open(ConnectionHandle connection) const {
  const auto socket = static_cast<int>(connection);
  std::array<pollfd, 2> watched{{{native_->counter.get(), POLLIN, 0}, {socket, POLLRDHUP, 0}}};
  while (::poll(watched.data(), watched.size(), -1) < 0 && errno == EINTR) {
  }
  if (watched[1].revents != 0) return false;
  wait();
  return true;
}

}  // namespace curio
