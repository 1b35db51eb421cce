#include "engine/host/standard_input.hpp"

#include <fcntl.h>
#include <poll.h>
#include <termios.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>

#include "engine/base/numbers.hpp"
#include "engine/host/linux/descriptor.hpp"
#include "engine/host/linux/signals.hpp"

namespace curio {
namespace {

/// This state is global because a signal handler gets no context.
struct TerminalState {
  volatile std::sig_atomic_t wanted = 0;  ///< Whether the terminal should be raw while Curio is in the foreground.
  volatile std::sig_atomic_t raw = 0;
  termios usual{};  ///< The mode that the terminal had at the start.
};

TerminalState& terminal_state() {
  static constinit TerminalState state;
  return state;
}

/// From the background, reading the terminal or setting its mode would stop the process.
bool in_background() {
  const pid_t foreground = ::tcgetpgrp(STDIN_FILENO);
  return foreground > 0 && foreground != ::getpgrp();
}

void set_terminal(bool raw) {
  TerminalState& state = terminal_state();
  const bool owned = state.wanted != 0 && !in_background();
  termios mode = state.usual;
  if (raw) {
    mode.c_lflag &= ~static_cast<tcflag_t>(ICANON | ECHO);
    mode.c_iflag |= ICRNL;
    mode.c_cc[VMIN] = 1;
    mode.c_cc[VTIME] = 0;
  }
  if (owned && (raw || state.raw != 0)) ::tcsetattr(STDIN_FILENO, TCSANOW, &mode);
  state.raw = owned && raw ? 1 : 0;
}

void take_terminal_back(int /*number*/) {
  const int cause = errno;
  set_terminal(/*raw=*/true);
  errno = cause;
}

void leave_terminal_for(int number) {
  const int cause = errno;
  set_terminal(/*raw=*/false);
  take_default_action(number);
  set_signal_handler(number, leave_terminal_for, /*restarts=*/true);
  set_terminal(/*raw=*/true);
  errno = cause;
}

}  // namespace

struct StandardInput::Native {
  /// A pipe cannot take bytes back. So if standard input is a pipe, its bytes are copied through this second one to be
  /// looked at, and are only removed once the guest has taken them.
  std::array<Descriptor, 2> peek_pipe;
};

StandardInput::StandardInput() : native_(std::make_unique<Native>()) {
  if (std::array<int, 2> ends{}; ::fcntl(STDIN_FILENO, F_GETPIPE_SZ) > 0 && ::pipe2(ends.data(), O_CLOEXEC) == 0)
    native_->peek_pipe = {Descriptor(ends[0]), Descriptor(ends[1])};
  if (::tcgetattr(STDIN_FILENO, &terminal_state().usual) != 0) return;
  ended_ = in_background();  // A run that starts in the background has no keyboard.
  terminal_ = !ended_;
  if (!terminal_) return;
  terminal_state().wanted = 1;
  for (const int number : {SIGTSTP, SIGQUIT, SIGABRT, SIGSEGV, SIGBUS, SIGILL, SIGFPE, SIGUSR1, SIGUSR2, SIGALRM})
    set_signal_handler(number, leave_terminal_for, /*restarts=*/true);
  set_signal_handler(SIGCONT, take_terminal_back, /*restarts=*/true);
  // The shell may take the terminal between a look at who has it and its use.
  set_signal_handler(SIGTTIN, SIG_IGN);
  set_terminal(/*raw=*/true);
}

StandardInput::~StandardInput() {
  set_terminal(/*raw=*/false);
  terminal_state().wanted = 0;
  consume_taken_bytes();
}

void StandardInput::consume_taken_bytes() {
  if (native_->peek_pipe[0] && position_ > 0) {
    ended_ = ended_ || ::read(STDIN_FILENO, buffer_.data(), position_) < 0;
  } else if (!terminal_ && position_ < buffer_.size()) {
    ::lseek(STDIN_FILENO, -static_cast<off_t>(buffer_.size() - position_), SEEK_CUR);
  }
  buffer_.clear();
  position_ = 0;
}

void StandardInput::fill(int milliseconds) {
  if (ready()) return;
  consume_taken_bytes();
  // In the background, the keys are the shell's. Its `fg` sends no signal to a job that is running.
  const bool away = terminal_ && in_background();
  if (terminal_ && !away && terminal_state().raw == 0) set_terminal(/*raw=*/true);
  pollfd input{away ? -1 : STDIN_FILENO, POLLIN, 0};
  if (::poll(&input, 1, milliseconds) <= 0) return;
  buffer_.resize(16 * kibibyte);
  ssize_t count = 0;
  if (const auto& [reader, writer] = native_->peek_pipe; reader) {
    count = ::tee(STDIN_FILENO, writer.get(), buffer_.size(), 0);
    if (count > 0) count = ::read(reader.get(), buffer_.data(), buffer_.size());
  } else {
    count = ::read(STDIN_FILENO, buffer_.data(), buffer_.size());
  }
  ended_ = count == 0 || (count < 0 && errno != EINTR && errno != EAGAIN && !(terminal_ && in_background()));
  buffer_.resize(static_cast<size_t>(std::max<ssize_t>(count, 0)));
  position_ = 0;
}

}  // namespace curio
