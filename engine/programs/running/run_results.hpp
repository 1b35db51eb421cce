#pragma once

#include "engine/programs/running/launch_options.hpp"

namespace curio {

enum ExitStatus : u8 { Success = 0, GuestOrSourceError = 1, Refused = 2 };

/// Writes beside a recording the state that it starts from, if it needs one. Returns that file, or throws.
Path save_initial_state(const Session& session, const Path& recording);

/// Writes the saved data and the launch's files, tells of every failure, `errors` among them, and picks the exit
/// status.
ExitStatus write_results(const LaunchOptions& launch, Session& session, Status status, std::vector<std::string> errors);

}  // namespace curio
