#pragma once

#include <map>
#include <string>

#include "engine/runtime/session/journal.hpp"

namespace curio {

/// An input script: events by frame, and the `# name: value` comments in which a recording describes itself.
struct InputScript {
  /// Null if the script is no recording, or lacks the note.
  const std::string* recorded(const std::string& name) const;

  Journal journal;
  std::map<std::string, std::string> notes;
};

/// The note that makes a script a recording. It holds the version of the format.
constexpr std::string_view recording_note = "Curio recording";
constexpr size_t largest_script = 64 * mebibyte;
constexpr size_t most_script_events = 4'000'000;

/// Takes the bytes of a file. Throws an Error that starts with `name:line:`.
InputScript parse_input_script(std::string_view bytes, std::string_view name);

/// The lines for what a journal holds up to a machine's present.
std::string script_lines(const Journal& journal, const Time& now);

}  // namespace curio
