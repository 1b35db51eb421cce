#include "engine/host/streams.hpp"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <climits>

#include "engine/base/error.hpp"
#include "engine/host/linux/descriptor.hpp"
#include "engine/host/termination.hpp"

namespace curio {

void reserve_standard_streams() {
  for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; ++stream) {
    if (::fcntl(stream, F_GETFD) < 0) ::open("/dev/null", O_RDONLY);
  }
}

void write_standard_output(std::string_view bytes) {
  if (!write_all(STDOUT_FILENO, bytes)) throw Error("standard output: cannot write: {}", system_cause());
}

void print_unless_terminating(std::string_view bytes) {
  for (; !bytes.empty(); bytes.remove_prefix(std::min<size_t>(bytes.size(), PIPE_BUF))) {
    for (pollfd output{STDOUT_FILENO, POLLOUT, 0}; ::poll(&output, 1, 250) <= 0;) {
      if (termination_requested()) return;
    }
    write_standard_output(bytes.substr(0, PIPE_BUF));
  }
}

void write_standard_error(std::string_view bytes) { write_all(STDERR_FILENO, bytes); }

bool output_is_terminal() { return ::isatty(STDOUT_FILENO) != 0; }
bool errors_go_to_terminal() { return ::isatty(STDERR_FILENO) != 0; }

}  // namespace curio
