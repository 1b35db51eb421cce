// Parses the place that a message of the compiler or the linker names.
#pragma once

#include <algorithm>
#include <utility>

#include "engine/base/text.hpp"

namespace curio::c {

/// A place in a message, written as FILE, FILE:LINE or FILE:LINE:COLUMN.
struct Position {
  explicit Position(std::string_view text) {
    for (int count = 0; count < 2 && text.rfind(':') != std::string_view::npos; ++count) {
      const std::optional<u64> number = parse_digits(text.substr(text.rfind(':') + 1), 10);
      if (!number) break;
      column = std::exchange(line, static_cast<int>(std::min<u64>(*number, 1U << 30)));
      text = text.substr(0, text.rfind(':'));
    }
    file = text;
  }

  std::string file;
  int line = 0;
  int column = 0;
};

}  // namespace curio::c
