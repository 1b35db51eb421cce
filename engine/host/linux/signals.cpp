#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <csignal>

#include "engine/host/signals.hpp"
#include "engine/host/wake_event.hpp"

namespace curio {
namespace {

/// Signal handlers can reach nothing but this.
struct Requests {
  std::atomic<int> last = 0;
  std::atomic<int> count = 0;
  std::atomic<const WakeEvent*> wake_event = nullptr;
};

Requests& requests() {
  static constinit Requests state;
  return state;
}

void note_request(int number) {
  requests().last = number;
  ++requests().count;
  if (const WakeEvent* wake_event = requests().wake_event) wake_event->notify();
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

DeferredTermination::DeferredTermination() {
  for (const int number : {SIGINT, SIGTERM, SIGHUP, SIGQUIT}) {
    struct sigaction present = {};
    ::sigaction(number, nullptr, &present);
    if (present.sa_handler == SIG_DFL) set_signal_handler(delayed_.emplace_back(number), note_request);
  }
}

DeferredTermination::~DeferredTermination() {
  for (const int number : delayed_) set_signal_handler(number, SIG_DFL);
  if (std::ranges::count(delayed_, termination_signal()) != 0) end_by_signal();
}

void notify_on_signals(const WakeEvent* wake_event) { requests().wake_event = wake_event; }

int termination_signal() { return requests().last; }
int termination_requests() { return requests().count; }

void end_by_signal() {
  if (termination_signal() != 0) take_default_action(termination_signal());
}

void take_signal_as_quit() {
  if (termination_signal() != SIGHUP) requests().last = 0;
}

}  // namespace curio
