// Carries out the command line's --break, --trace and --profile.
#pragma once

#include "engine/debug/debugger.hpp"
#include "engine/programs/running/launch_options.hpp"

namespace curio {

/// Sets the breakpoints and starts the trace and the profile that the options ask for. Throws if it cannot.
void apply_debug_options(const LaunchOptions& launch, Debugger& debugger);

/// Finishes the trace and writes the profile, and returns the errors. `timeline` is null if no program is open.
std::vector<std::string> write_debug_outputs(const LaunchOptions& launch, Debugger& debugger, Timeline* timeline);

}  // namespace curio
