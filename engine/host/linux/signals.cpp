#include "engine/host/signals.hpp"

#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <csignal>

#include "engine/host/wake_event.hpp"

namespace curio {
namespace {

/// Signal handlers can reach nothing but this.
struct Requests {
  std::atomic<int> last = 0;
  std::atomic<int> count = 0;
  std::atomic<const Doorbell*> bell = nullptr;
};

Requests& requests() {
  static constinit Requests state;
  return state;
}

void note_request(int number) {
  requests().last = number;
  ++requests().count;
  if (const Doorbell* bell = requests().bell) bell->ring();
}

}  // namespace

void set_signal_handler(int number, void (*handler)(int), bool restarts) {
  struct sigaction action = {};
  action.sa_handler = handler;
  action.sa_flags = restarts ? SA_RESTART : 0;
  ::sigaction(number, &action, nullptr);
}

void take_default_action(int number) {
  set_signal_handler(number, SIG_DFL);
  sigset_t signals;
  sigemptyset(&signals);
  sigaddset(&signals, number);
  ::pthread_sigmask(SIG_UNBLOCK, &signals, nullptr);
  ::kill(::getpid(), number);
}

void ignore_write_signals() {
  for (const int number : {SIGPIPE, SIGXFSZ}) set_signal_handler(number, SIG_IGN);
}

void catch_signals() {
  for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
    struct sigaction inherited = {};
    ::sigaction(number, nullptr, &inherited);
    if (number == SIGHUP && inherited.sa_handler == SIG_IGN) continue;  // Under nohup.
    set_signal_handler(number, note_request);
  }
}

DelayedEnding::DelayedEnding() {
  for (const int number : {SIGINT, SIGTERM, SIGHUP, SIGQUIT}) {
    struct sigaction present = {};
    ::sigaction(number, nullptr, &present);
    if (present.sa_handler == SIG_DFL) set_signal_handler(delayed_.emplace_back(number), note_request);
  }
}

DelayedEnding::~DelayedEnding() {
  for (const int number : delayed_) set_signal_handler(number, SIG_DFL);
  if (std::ranges::count(delayed_, ending_signal()) != 0) end_by_signal();
}

void ring_on_signals(const Doorbell* bell) { requests().bell = bell; }

int ending_signal() { return requests().last; }
int ending_requests() { return requests().count; }

void end_by_signal() {
  if (ending_signal() != 0) take_default_action(ending_signal());
}

void take_signal_as_quit() {
  if (ending_signal() != SIGHUP) requests().last = 0;
}

}  // namespace curio
