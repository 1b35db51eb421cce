// The debugger's log: what breakpoints have logged, and what the program has printed behind its screen.
#pragma once

#include <deque>
#include <string>

#include "engine/hardware/machine/time.hpp"

namespace curio {

struct LogLine {
  enum class Kind : u8 { Printed, Breakpoint };

  Kind kind = Kind::Printed;
  Moment moment;  ///< When the breakpoint was hit, or just before the line's first character was printed.
  std::string text;
  u64 last_step = 0;  ///< The number of steps after which the whole text was there.
};

/// A log has the latest lines of one run, in the order of their moments.
class Log {
 public:
  static constexpr size_t most_lines = 5000;
  /// A printed line goes on in a new one after this many bytes.
  static constexpr size_t longest_line = 500;

  /// `text` must be valid UTF-8.
  void add_printed(std::string_view text, Moment moment);
  /// A breakpoint that is passed again after a rewind adds no second line.
  void add_from_breakpoint(std::string text, Moment moment);
  /// Removes the lines that have anything from a future that will not come.
  void drop_after(Moment moment);

  const std::deque<LogLine>& lines() const { return lines_; }

 private:
  std::deque<LogLine> lines_;
  bool is_in_line_ = false;  ///< Whether the last printed line is unfinished.
};

}  // namespace curio
