#include "engine/host/background_output.hpp"

#include <poll.h>
#include <unistd.h>

#include <climits>

#include "engine/host/linux/descriptor.hpp"

namespace curio {

// A pipe that is ready takes PIPE_BUF bytes without blocking.
size_t BackgroundOutput::write_some(std::string_view text) {
  pollfd output{STDOUT_FILENO, POLLOUT, 0};
  if (::poll(&output, 1, 250) <= 0) return 0;
  const std::string_view part = text.substr(0, PIPE_BUF);
  return write_all(STDOUT_FILENO, part) ? part.size() : text.size();
}

}  // namespace curio
