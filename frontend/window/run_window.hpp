#pragma once

#include "engine/run/conclusion.hpp"

namespace curio {

/// Opens the window, on the launch's program or on the launcher, and returns when it is closed. A program that does not
/// load throws, unless `keep_open` has the window show why.
ExitStatus run_window(const Catalog& catalog, const Launch& launch, bool keep_open);

}  // namespace curio
