// Turns a program's output into text that is safe for a terminal, a log or an editor.
#pragma once

#include "engine/hardware/devices/escape_reader.hpp"

namespace curio {

/// The result is valid UTF-8 without escape sequences, and its only control characters are line ends and tabs.
class PlainText {
 public:
  PlainText() = default;
  PlainText(const PlainText&) = delete;
  PlainText& operator=(const PlainText&) = delete;
  ~PlainText() = default;

  /// Takes the next bytes, and returns the text that they complete. A character or a sequence may span several calls.
  std::string filter(std::string_view bytes);

 private:
  std::string unfinished_;  ///< The first bytes of a UTF-8 character whose others have not come yet.
  State unsaved_;
  EscapeReader escapes_{unsaved_};
};

}  // namespace curio
