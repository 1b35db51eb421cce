#include "engine/host/linux/signals.hpp"

#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <csignal>
#include <vector>

#include "engine/host/termination.hpp"
#include "engine/host/wake_event.hpp"

namespace curio {
namespace {

/// This state is global because a signal handler gets no context.
struct Requests {
  std::atomic<int> last = 0;  ///< The number of the latest signal, or 0.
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

void survive_failed_writes() {
  for (const int number : {SIGPIPE, SIGXFSZ}) set_signal_handler(number, SIG_IGN);
}

void catch_termination_requests() {
  for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
    struct sigaction inherited = {};
    ::sigaction(number, nullptr, &inherited);
    if (number == SIGHUP && inherited.sa_handler == SIG_IGN) continue;  // Under nohup.
    set_signal_handler(number, note_request);
  }
}

struct DeferredTermination::Native {
  std::vector<int> deferred_signals;
};

DeferredTermination::DeferredTermination() : native_(std::make_unique<Native>()) {
  for (const int number : {SIGINT, SIGTERM, SIGHUP, SIGQUIT}) {
    struct sigaction present = {};
    ::sigaction(number, nullptr, &present);
    if (present.sa_handler == SIG_DFL) set_signal_handler(native_->deferred_signals.emplace_back(number), note_request);
  }
}

DeferredTermination::~DeferredTermination() {
  for (const int number : native_->deferred_signals) set_signal_handler(number, SIG_DFL);
  if (std::ranges::count(native_->deferred_signals, requests().last.load()) != 0) terminate_if_requested();
}

void notify_on_termination_request(const WakeEvent* wake_event) { requests().wake_event = wake_event; }

bool termination_requested() { return requests().last != 0; }
int termination_request_count() { return requests().count; }

void terminate_if_requested() {
  if (requests().last != 0) take_default_action(requests().last);
}

void treat_termination_as_quit() {
  if (requests().last != SIGHUP) requests().last = 0;
}

}  // namespace curio
