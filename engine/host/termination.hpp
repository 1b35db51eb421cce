// Requests from outside that Curio should end, such as Ctrl-C, a logout or the closing of its terminal.
#pragma once

#include <memory>

namespace curio {

class WakeEvent;

/// Makes a write to a closed pipe, or beyond a limit on file sizes, fail with an error and not end the process.
void survive_failed_writes();
/// From now on a request to terminate does not end the process, and is only noted.
void catch_termination_requests();
/// Makes each request to terminate also notify `wake_event`, until this is called again with null.
void notify_on_termination_request(const WakeEvent* wake_event);
/// Whether a request to terminate has been noted.
bool termination_requested();
/// If a request to terminate has been noted, ends the process as that request would have.
void terminate_if_requested();
/// Forgets the request to terminate, so that the process ends with its own exit status. A request that came because the
/// terminal was closed is not forgotten.
void treat_termination_as_quit();

/// While this object lives, a request that would end Curio at once is only noted, so that work can stop and tidy up.
/// The destructor then ends the process. Requests that are already caught or ignored stay so.
class DeferredTermination {
 public:
  DeferredTermination();
  DeferredTermination(const DeferredTermination&) = delete;
  DeferredTermination& operator=(const DeferredTermination&) = delete;
  ~DeferredTermination();

 private:
  struct Native;

  std::unique_ptr<Native> native_;
};

}  // namespace curio
