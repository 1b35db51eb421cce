// The text that a program prints while its screen hides the console, for a front end to show elsewhere.
#pragma once

#include <functional>

#include "engine/hardware/devices/plain_text.hpp"
#include "engine/hardware/machine/time.hpp"

namespace curio {

/// The listener gets plain text. Of a flood it gets only a part, which does not depend on the host's speed.
class HiddenText {
 public:
  /// Takes some text, and the moment just before the instruction that printed it.
  using Listener = std::function<void(std::string_view text, Moment moment)>;

  /// A program may print this many bytes at once, and `bytes_per_frame` in the long run.
  static constexpr u64 longest_burst = mebibyte;
  static constexpr u64 bytes_per_frame = 4 * kibibyte;
  static constexpr std::string_view gap_line = "[too much text: some is left out here]\n";

  explicit HiddenText(Listener listener) : listener_(std::move(listener)) {}

  /// Text that reaches the console waits until the frame ends, since a screen may yet hide it before anyone sees it.
  void print(std::string_view bytes, Moment moment, bool is_hidden);
  /// Call when a screen hides the console, to pass on the text that waits.
  void pass_on_waiting();
  /// Call when the text that waits has been seen on the console, or belongs to a future that was dropped.
  void forget_waiting();

 private:
  void pass_on(std::string_view bytes, Moment moment);

  Listener listener_;
  PlainText plain_text_;
  std::vector<std::pair<std::string, Moment>> waiting_;
  size_t waiting_size_ = 0;

  u64 allowance_ = longest_burst;  ///< How many more bytes may pass.
  u64 last_frame_ = 0;             ///< The frame of the last text.
  bool is_in_line_ = false;        ///< Whether the last text, passed on or not, has left its line unfinished.
  bool is_in_gap_ = false;
};

}  // namespace curio
