#pragma once

#include <termios.h>

#include <optional>
#include <string>
#include <vector>

#include "engine/host/descriptor.hpp"
#include "engine/host/files.hpp"
#include "engine/machine/input.hpp"

namespace curio {

/// Makes a closed pipe or a file size limit an error of the write that meets it.
void ignore_write_signals();
/// From now on, Ctrl-C and other requests to end only set a flag.
void catch_signals();
/// The signal that asked Curio to end, or 0.
int ending_signal();
/// Ends the process as that signal would have, if there was one.
void end_by_signal();

/// Standard input as a guest's keyboard. A terminal is in raw mode for as long as this lives, and is put back even if
/// the process is suspended or crashes.
class Keyboard {
 public:
  Keyboard();
  Keyboard(const Keyboard&) = delete;
  Keyboard& operator=(const Keyboard&) = delete;
  ~Keyboard();

  bool is_terminal() const { return terminal_; }
  bool ended() const { return ended_ && position_ == buffer_.size(); }
  /// Whether `has_byte` can answer without waiting.
  bool ready() const { return ended_ || position_ < buffer_.size(); }

  /// Waits until there is a byte, the end or a signal.
  bool has_byte();
  char take_byte() { return buffer_[position_++]; }

  /// For a terminal: what has been typed. With `wait`, it first waits as `has_byte` does.
  std::vector<InputEvent> take_typed(bool wait);

 private:
  void fill(int milliseconds);
  /// Removes from standard input what the guest has taken, and leaves the rest for the next reader.
  void settle();

  /// For a pipe, which cannot take bytes back: another, through which they are copied to be looked at.
  std::array<Descriptor, 2> spare_pipe_;

  bool terminal_ = false;
  bool ended_ = false;
  std::string buffer_;
  size_t position_ = 0;
};

}  // namespace curio
