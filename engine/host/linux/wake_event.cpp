#include "engine/host/wake_event.hpp"

#include <poll.h>
#include <sys/eventfd.h>

#include <array>
#include <cerrno>

#include "engine/base/error.hpp"

namespace curio {

WakeEvent::WakeEvent() : counter_(::eventfd(0, EFD_CLOEXEC)) {
  if (!counter_) throw Error("cannot make an event counter: {}", system_cause());
}

void WakeEvent::notify() const {
  const int cause = errno;  // Of the code that a signal has interrupted.
  ::eventfd_write(counter_.get(), 1);
  errno = cause;
}

void WakeEvent::wait() const {
  for (eventfd_t rings = 0; ::eventfd_read(counter_.get(), &rings) != 0 && errno == EINTR;) {
  }
}

bool WakeEvent::wait_while_open(int socket) const {
  std::array<pollfd, 2> watched{{{counter_.get(), POLLIN, 0}, {socket, POLLRDHUP, 0}}};
  while (::poll(watched.data(), watched.size(), -1) < 0 && errno == EINTR) {
  }
  if (watched[1].revents != 0) return false;
  wait();
  return true;
}

}  // namespace curio
