// `curio run --headless`: runs a program on standard input and output, as fast as the host can.
#pragma once

#include "engine/programs/running/run_results.hpp"

namespace curio {

/// Runs a program until it halts or is stopped, and writes the launch's files.
ExitStatus run_headless(const Catalog& catalog, LaunchOptions launch);

}  // namespace curio
