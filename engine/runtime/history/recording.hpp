#pragma once

#include "engine/runtime/session/input_script.hpp"
#include "engine/runtime/session/session.hpp"

namespace curio {

/// An input script of the session from its beginning to its present, with notes on how it was set up and how it ended.
std::string recording_of(const Session& session, Status status);

/// Gives a program the recording's clock and options where it has none of its own, and says so in its notices.
void adopt_options(Program& program, const InputScript& script, std::string_view name);

/// Makes the script the session's future. What differs from the recorded run goes to the session's notices.
/// A recording `is_read_only` if the session has gone back to the image or the disk that it was made with.
void play_script(Session& session, InputScript script, std::string_view name, bool is_read_only = false);

}  // namespace curio
