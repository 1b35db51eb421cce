#include "engine/host/standard_input.hpp"

#include <fcntl.h>
#include <poll.h>
#include <termios.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <csignal>

#include "engine/base/numbers.hpp"
#include "engine/host/signals.hpp"

namespace curio {
namespace {

/// Signal handlers can reach nothing but this.
struct TerminalState {
  volatile std::sig_atomic_t raw = 0;
  termios usual{};
};

TerminalState& terminal_state() {
  static constinit TerminalState state;
  return state;
}

void set_terminal(bool raw) {
  termios mode = terminal_state().usual;
  if (raw) {
    mode.c_lflag &= ~static_cast<tcflag_t>(ICANON | ECHO);
    mode.c_iflag |= ICRNL;
    mode.c_cc[VMIN] = 1;
    mode.c_cc[VTIME] = 0;
  }
  if (terminal_state().raw != 0) ::tcsetattr(STDIN_FILENO, TCSANOW, &mode);
}

void leave_terminal_for(int number) {
  set_terminal(/*raw=*/false);
  take_default_action(number);
  set_signal_handler(number, leave_terminal_for);
  set_terminal(/*raw=*/true);
}

}  // namespace

StandardInput::StandardInput() {
  if (std::array<int, 2> ends{}; ::fcntl(STDIN_FILENO, F_GETPIPE_SZ) > 0 && ::pipe2(ends.data(), O_CLOEXEC) == 0)
    spare_pipe_ = {Descriptor(ends[0]), Descriptor(ends[1])};
  if (::tcgetattr(STDIN_FILENO, &terminal_state().usual) != 0) return;
  // Touching the terminal from the background would stop the process, so such a run has no keyboard.
  const pid_t foreground = ::tcgetpgrp(STDIN_FILENO);
  ended_ = foreground > 0 && foreground != ::getpgrp();
  terminal_ = !ended_;
  if (!terminal_) return;
  terminal_state().raw = 1;
  for (const int number : {SIGTSTP, SIGQUIT, SIGABRT, SIGSEGV, SIGBUS, SIGILL, SIGFPE, SIGUSR1, SIGUSR2, SIGALRM}) {
    set_signal_handler(number, leave_terminal_for);
  }
  set_terminal(/*raw=*/true);
}

StandardInput::~StandardInput() {
  set_terminal(/*raw=*/false);
  terminal_state().raw = 0;
  settle();
}

void StandardInput::settle() {
  if (spare_pipe_[0] && position_ > 0) {
    ended_ = ended_ || ::read(STDIN_FILENO, buffer_.data(), position_) < 0;
  } else if (!terminal_ && position_ < buffer_.size()) {
    ::lseek(STDIN_FILENO, -static_cast<off_t>(buffer_.size() - position_), SEEK_CUR);
  }
  buffer_.clear();
  position_ = 0;
}

void StandardInput::fill(int milliseconds) {
  if (ready()) return;
  settle();
  pollfd input{STDIN_FILENO, POLLIN, 0};
  if (::poll(&input, 1, milliseconds) <= 0) return;
  buffer_.resize(16 * kibibyte);
  ssize_t count = spare_pipe_[0] ? ::tee(STDIN_FILENO, spare_pipe_[1].get(), buffer_.size(), 0) : 1;
  if (count > 0) count = ::read(spare_pipe_[0] ? spare_pipe_[0].get() : STDIN_FILENO, buffer_.data(), buffer_.size());
  ended_ = count == 0 || (count < 0 && errno != EINTR && errno != EAGAIN);
  buffer_.resize(static_cast<size_t>(std::max<ssize_t>(count, 0)));
  position_ = 0;
}

bool StandardInput::has_byte() {
  constexpr int between_looks_for_a_signal = 250;
  while (!ready() && ending_signal() == 0) fill(between_looks_for_a_signal);
  return position_ < buffer_.size();
}

std::string StandardInput::take_typed() {
  fill(0);
  const std::string typed = buffer_.substr(std::exchange(position_, buffer_.size()));
  const size_t end = typed.find('\x04');
  ended_ = ended_ || end != std::string::npos;
  return typed.substr(0, end);
}

}  // namespace curio
