#pragma once

#include <pty.h>
#include <unistd.h>

#include <array>

#include "engine/base/error.hpp"
#include "engine/host/linux/descriptor.hpp"

namespace curio {

/// A pseudo-terminal.
class Terminal {
 public:
  Terminal() {
    std::array<int, 2> ends{};
    if (::openpty(ends.data(), &ends[1], nullptr, nullptr, nullptr) != 0)
      throw Error("cannot open a terminal: {}", system_cause());
    keyboard_ = Descriptor(ends[0]);
    line_ = Descriptor(ends[1]);
  }

  /// For `prepare`.
  void connect() const { ::dup2(line_.get(), STDIN_FILENO); }
  /// The same for a shell, which needs it as its controlling terminal.
  void give_to_shell() const {
    ::setsid();
    ::ioctl(line_.get(), TIOCSCTTY, 0);
    connect();
    ::dup2(line_.get(), STDERR_FILENO);
  }

  void type(std::string_view keys) const { write_all(keyboard_.get(), keys); }
  bool reads_lines() const {
    termios mode{};
    ::tcgetattr(line_.get(), &mode);
    return (mode.c_lflag & ICANON) != 0;
  }
  /// The process group in the foreground.
  pid_t foreground() const { return ::tcgetpgrp(keyboard_.get()); }

 private:
  Descriptor keyboard_;
  Descriptor line_;
};

}  // namespace curio
