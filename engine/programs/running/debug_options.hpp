// Carries out the command line's --break and --trace.
#pragma once

#include "engine/debug/debugger.hpp"
#include "engine/programs/running/launch_options.hpp"

namespace curio {

/// Sets the breakpoints and starts the trace that the options ask for. Throws if it cannot.
void apply_debug_options(const LaunchOptions& launch, Debugger& debugger);

}  // namespace curio
