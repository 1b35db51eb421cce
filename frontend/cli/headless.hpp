#pragma once

#include "engine/programs/running/run_results.hpp"

namespace curio {

/// Runs a program on standard input and output, as fast as it goes.
ExitStatus run_headless(const Catalog& catalog, LaunchOptions launch);

}  // namespace curio
