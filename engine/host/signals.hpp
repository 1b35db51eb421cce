#pragma once

#include <vector>

namespace curio {

class WakeEvent;

/// Makes a closed pipe or a file size limit an error of the write that meets it.
void ignore_write_signals();
/// From now on, Ctrl-C, a hang-up and other requests to end are only noted.
void catch_signals();
/// Such a request also rings this bell, until it is replaced by null.
void notify_on_signals(const WakeEvent* wake_event);
/// The signal that asked Curio to end, or 0.
int termination_signal();
/// How many such signals have come. A wait that was interrupted goes on unless this has grown.
int termination_requests();
/// Ends the process as that signal would have, if there was one.
void end_by_signal();
/// Lets the process end with its own status after all, unless the signal was a hang-up.
void take_signal_as_quit();

/// While this lives, a signal that would end Curio at once is only noted, so that work can stop and tidy up. The
/// destructor then ends the process. Signals that are caught or ignored stay so.
class DeferredTermination {
 public:
  DeferredTermination();
  DeferredTermination(const DeferredTermination&) = delete;
  DeferredTermination& operator=(const DeferredTermination&) = delete;
  ~DeferredTermination();

 private:
  std::vector<int> delayed_;
};

/// With `restarts`, a read or a write that the signal interrupts goes on afterwards.
void set_signal_handler(int number, void (*handler)(int), bool restarts = false);
/// Does what the signal does by default. Only a suspension comes back from that, and leaves the signal without handler.
void take_default_action(int number);

}  // namespace curio
