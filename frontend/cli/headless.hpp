#pragma once

#include "engine/run/launch.hpp"
#include "frontend/cli/messages.hpp"

namespace curio {

/// Runs a program on standard input and output, as fast as it goes.
ExitStatus run_headless(const Catalog& catalog, Launch launch);

/// Writes the launch's files, tells of a fault or a failure, and picks the exit status.
ExitStatus conclude(const Launch& launch, const Session& session, Status status, std::vector<std::string> errors);

}  // namespace curio
