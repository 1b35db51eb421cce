// Writes a session as a recording, and plays a recording or an input script on a session.
#pragma once

#include "engine/runtime/session/input_script.hpp"
#include "engine/runtime/session/session.hpp"

namespace curio {

/// Returns an input script of the session from its initial state to its present. The script's metadata says how the run
/// was set up and how it ended.
std::string encode_recording(const Session& session, Status status);

/// Gives a program the recording's clock and options where it has none of its own, and says so in its notices.
void apply_recorded_options(Program& program, const InputScript& script, std::string_view name);

/// Makes the script the session's input from here on. Differences from the recorded run become notices. A recording
/// `is_read_only` if the session has been given the older image or disk that the recording was made with.
void play_script(Session& session, InputScript script, std::string_view name, bool is_read_only = false);

}  // namespace curio
