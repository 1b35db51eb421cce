// Ends a run: writes the files that its options ask for, prints any failures, and picks the exit status.
#pragma once

#include "engine/programs/running/launch_options.hpp"

namespace curio {

enum ExitStatus : u8 { Success = 0, GuestOrSourceError = 1, Refused = 2 };

/// Writes beside a recording the state that it starts from, and returns that file. Returns an empty path if the
/// recording needs no state. Throws if writing fails.
Path save_initial_state(const Session& session, const Path& recording);

/// Writes the saved data and the run's outputs, prints `errors` and any new failures, and returns the exit status.
ExitStatus write_results(const LaunchOptions& launch, Session& session, Status status, std::vector<std::string> errors);

}  // namespace curio
