// A pseudo-terminal, for tests of what Curio does with a terminal.
#pragma once

#include <pty.h>
#include <unistd.h>

#include <array>

#include "engine/base/error.hpp"
#include "engine/host/linux/descriptor.hpp"

namespace curio {

class Terminal {
 public:
  Terminal() {
    std::array<int, 2> ends{};
    if (::openpty(ends.data(), &ends[1], nullptr, nullptr, nullptr) != 0)
      throw Error("cannot open a terminal: {}", system_cause());
    master_ = Descriptor(ends[0]);
    slave_ = Descriptor(ends[1]);
  }

  /// Makes the terminal a child's standard input. Call this in the process's `prepare`.
  void connect() const { ::dup2(slave_.get(), STDIN_FILENO); }
  /// Connects the terminal as a child's controlling terminal, which a shell needs.
  void give_to_shell() const {
    ::setsid();
    ::ioctl(slave_.get(), TIOCSCTTY, 0);
    connect();
    ::dup2(slave_.get(), STDERR_FILENO);
  }

  void type(std::string_view keys) const { write_all(master_.get(), keys); }
  bool reads_lines() const {
    termios mode{};
    ::tcgetattr(slave_.get(), &mode);
    return (mode.c_lflag & ICANON) != 0;
  }
  /// Returns the process group in the foreground.
  pid_t foreground() const { return ::tcgetpgrp(master_.get()); }

 private:
  Descriptor master_;
  Descriptor slave_;
};

}  // namespace curio
