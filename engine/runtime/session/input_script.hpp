// Reads and writes input scripts: the text files that list a run's input by frame. A recording is such a script.
#pragma once

#include <functional>
#include <map>
#include <string>

#include "engine/runtime/session/journal.hpp"

namespace curio {

/// A parsed script: its events, and the `# key: value` comments in which a recording describes itself.
struct InputScript {
  /// Returns the value of a recording's metadata, or null if the script is no recording or lacks the key.
  const std::string* recorded_value(const std::string& key) const;

  Journal journal;
  std::map<std::string, std::string> metadata;
};

/// The key of the metadata that makes a script a recording. Its value is the version of the format.
constexpr std::string_view recording_format_key = "Curio recording";
constexpr size_t largest_script = 64 * mebibyte;
constexpr size_t most_script_events = 4'000'000;

/// Parses the bytes of a script file. Throws an Error that starts with `name:line:`.
InputScript parse_input_script(std::string_view bytes, std::string_view name);

/// Writes what a journal holds up to a machine's present as the lines of a script. `is_wanted` may choose among the
/// input events.
std::string encode_script_lines(const Journal& journal, const Time& now,
                                const std::function<bool(const InputEvent&)>& is_wanted = {});

}  // namespace curio
