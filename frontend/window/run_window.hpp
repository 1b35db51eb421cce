#pragma once

#include "engine/control/emulation_thread.hpp"

namespace curio {

/// Opens the window, on the launch's program or on the launcher, and returns when it is closed. A program that does not
/// load throws, unless `keep_open` has the window show why.
ExitStatus run_window(const Catalog& catalog, const LaunchOptions& launch, bool keep_open);

/// Shows a run that an editor debugs, and returns when the window is closed or dismissed. Throws if it cannot open.
/// `last_act` is as for DisplayLossHandler.
void lend_window(const Catalog& catalog, EmulationThread& thread, const std::function<void()>& opened,
                 const std::function<int()>& last_act);

}  // namespace curio
