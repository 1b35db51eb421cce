#include "engine/host/descriptor.hpp"

#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>

#include "engine/base/text.hpp"

namespace curio {

Descriptor::~Descriptor() {
  if (number_ >= 0) ::close(number_);
}

std::string system_cause() { return lower_case(std::generic_category().message(errno)); }

bool write_all(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = ::write(descriptor, bytes.data(), bytes.size());
    if (written >= 0) {
      bytes.remove_prefix(static_cast<size_t>(written));
    } else if (errno == EAGAIN) {
      pollfd ready{descriptor, POLLOUT, 0};
      if (::poll(&ready, 1, -1) < 0) return false;
    } else {
      return false;
    }
  }
  return true;
}

}  // namespace curio
