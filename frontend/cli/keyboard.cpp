#include "frontend/cli/keyboard.hpp"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>

namespace curio {
namespace {

/// Signal handlers can reach nothing but this.
struct SignalState {
  volatile std::sig_atomic_t ending = 0;
  volatile std::sig_atomic_t raw = 0;
  termios usual{};
};

SignalState& signal_state() {
  static constinit SignalState state;
  return state;
}

void set_handler(int number, void (*handler)(int)) {
  struct sigaction action {};  // Without SA_RESTART, so that a signal ends a wait.
  action.sa_handler = handler;
  ::sigaction(number, &action, nullptr);
}

void set_terminal(bool raw) {
  termios mode = signal_state().usual;
  if (raw) {
    mode.c_lflag &= ~static_cast<tcflag_t>(ICANON | ECHO);
    mode.c_iflag |= ICRNL;
    mode.c_cc[VMIN] = 1;
    mode.c_cc[VTIME] = 0;
  }
  if (signal_state().raw != 0) ::tcsetattr(STDIN_FILENO, TCSANOW, &mode);
}

/// Puts the terminal back and does what the signal does by default. Only a suspension comes back from that.
void take_default_action(int number) {
  set_terminal(/*raw=*/false);
  set_handler(number, SIG_DFL);
  sigset_t signals;
  sigemptyset(&signals);
  sigaddset(&signals, number);
  ::pthread_sigmask(SIG_UNBLOCK, &signals, nullptr);
  ::kill(::getpid(), number);
  set_handler(number, take_default_action);
  set_terminal(/*raw=*/true);
}

}  // namespace

void ignore_write_signals() {
  for (const int number : {SIGPIPE, SIGXFSZ}) set_handler(number, SIG_IGN);
}

void catch_signals() {
  for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
    struct sigaction inherited {};
    ::sigaction(number, nullptr, &inherited);
    if (number == SIGHUP && inherited.sa_handler == SIG_IGN) continue;  // Under nohup.
    set_handler(number, [](int caught) { signal_state().ending = caught; });
  }
}

int ending_signal() { return signal_state().ending; }

void end_by_signal() {
  if (ending_signal() != 0) take_default_action(ending_signal());
}

Keyboard::Keyboard() {
  if (std::array<int, 2> ends{}; ::fcntl(STDIN_FILENO, F_GETPIPE_SZ) > 0 && ::pipe2(ends.data(), O_CLOEXEC) == 0)
    spare_pipe_ = {Descriptor(ends[0]), Descriptor(ends[1])};
  if (::tcgetattr(STDIN_FILENO, &signal_state().usual) != 0) return;
  // Touching the terminal from the background would stop the process, so such a run has no keyboard.
  const pid_t foreground = ::tcgetpgrp(STDIN_FILENO);
  ended_ = foreground > 0 && foreground != ::getpgrp();
  terminal_ = !ended_;
  if (!terminal_) return;
  signal_state().raw = 1;
  for (const int number : {SIGTSTP, SIGQUIT, SIGABRT, SIGSEGV, SIGBUS, SIGILL, SIGFPE, SIGUSR1, SIGUSR2, SIGALRM}) {
    set_handler(number, take_default_action);
  }
  set_terminal(/*raw=*/true);
}

Keyboard::~Keyboard() {
  set_terminal(/*raw=*/false);
  signal_state().raw = 0;
  settle();
}

void Keyboard::settle() {
  if (spare_pipe_[0] && position_ > 0) {
    ended_ = ended_ || ::read(STDIN_FILENO, buffer_.data(), position_) < 0;
  } else if (!terminal_ && position_ < buffer_.size()) {
    ::lseek(STDIN_FILENO, -static_cast<off_t>(buffer_.size() - position_), SEEK_CUR);
  }
  buffer_.clear();
  position_ = 0;
}

void Keyboard::fill(int milliseconds) {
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

bool Keyboard::has_byte() {
  constexpr int between_looks_for_a_signal = 250;
  while (!ready() && ending_signal() == 0) fill(between_looks_for_a_signal);
  return position_ < buffer_.size();
}

std::vector<InputEvent> Keyboard::take_typed(bool wait) {
  constexpr std::string_view arrow_letters = "ABDC";  // In the order of the pad's buttons.
  if (ended_) return {};
  if (wait) {
    has_byte();
  } else {
    fill(0);
  }
  std::vector<InputEvent> events;
  while (position_ < buffer_.size() && !ended_) {
    const std::string_view next = std::string_view(buffer_).substr(position_, 3);
    const bool sequence = next.size() == 3 && (next.starts_with("\x1B[") || next.starts_with("\x1BO"));
    if (const size_t arrow = sequence ? arrow_letters.find(next[2]) : std::string_view::npos;
        arrow != std::string_view::npos) {
      events.insert(events.end(),
                    {InputEvent::press(static_cast<Button>(arrow)), InputEvent::release(static_cast<Button>(arrow))});
      position_ += next.size();
      continue;
    }
    const char key = take_byte();
    ended_ = key == '\x04';
    if (!ended_) events.push_back(InputEvent::type(std::string(1, key == '\x7F' ? '\b' : key)));
  }
  if (ended_) {
    position_ = buffer_.size();
    events.push_back(InputEvent::end());
  }
  return events;
}

}  // namespace curio
