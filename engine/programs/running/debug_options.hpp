// Carries out the command line's --break and --trace.
#pragma once

#include "engine/debug/debugger.hpp"
#include "engine/programs/running/launch_options.hpp"

namespace curio {

/// Sets a launch's breakpoints and starts its trace. Throws if it cannot.
void apply_debug_options(const LaunchOptions& launch, Debugger& debugger);

}  // namespace curio
