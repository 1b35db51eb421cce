// Standard input as a guest's keyboard.
#pragma once

#include <memory>
#include <string>
#include <string_view>

namespace curio {

/// A terminal is in raw mode for as long as this object lives, and is put back even if the process is suspended or
/// crashes. While the process is in the background, the terminal is left alone and no keys come.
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

  /// Waits for a byte and returns true. Returns false at the end of the input, or once Curio is asked to end.
  bool has_byte();
  char take_byte() { return buffer_[position_++]; }

  /// For a terminal: takes all that has been typed, without waiting. Ctrl-D ends the input.
  std::string take_typed();

 private:
  struct Native;

  /// If the buffer is used up, waits for at most `milliseconds` to read more.
  void fill(int milliseconds);
  /// Removes from standard input what the guest has taken, and leaves the rest for the next reader.
  void consume_taken_bytes();

  std::unique_ptr<Native> native_;
  bool terminal_ = false;
  bool ended_ = false;
  std::string buffer_;
  size_t position_ = 0;
};

}  // namespace curio
