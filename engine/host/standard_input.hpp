#pragma once

#include <array>
#include <string>
#include <string_view>

#include "engine/host/linux/descriptor.hpp"

namespace curio {

/// Standard input as a guest's keyboard. A terminal is in raw mode for as long as this lives, and is put back even if
/// the process is suspended or crashes. While the process is in the background, the terminal is left alone and no keys
/// come.
class StandardInput {
 public:
  StandardInput();
  StandardInput(const StandardInput&) = delete;
  StandardInput& operator=(const StandardInput&) = delete;
  ~StandardInput();

  bool is_terminal() const { return terminal_; }
  bool ended() const { return ended_ && position_ == buffer_.size(); }
  /// Whether `has_byte` can answer without waiting.
  bool ready() const { return ended_ || position_ < buffer_.size(); }

  /// Waits until there is a byte, the end or a signal.
  bool has_byte();
  char take_byte() { return buffer_[position_++]; }

  /// For a terminal: takes all that has been typed, without waiting. Ctrl-D ends the input.
  std::string take_typed();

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
