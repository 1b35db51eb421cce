#pragma once

#include "engine/run/conclusion.hpp"

namespace curio {

/// Runs a program on standard input and output, as fast as it goes.
ExitStatus run_headless(const Catalog& catalog, Launch launch);

}  // namespace curio
