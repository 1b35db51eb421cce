// POSIX signals: setting their handlers, and counting those that ask Curio to end.
#pragma once

namespace curio {

/// With `restarts`, a read or a write that the signal interrupts goes on afterwards.
void set_signal_handler(int number, void (*handler)(int), bool restarts = false);
/// Does what the signal does by default. Only a suspension comes back from that, and leaves the signal without handler.
void take_default_action(int number);

/// Returns how many signals have asked Curio to end. A wait that was interrupted goes on unless this count has grown.
int termination_request_count();

}  // namespace curio
