// The ways into the window: for `curio run`, and for a program that an editor debugs.
#pragma once

#include "engine/control/emulation_thread.hpp"

namespace curio {

/// Opens the window, on the launch's program or on the launcher, and returns when it is closed. A program that does not
/// load throws, unless `keep_open` has the window show why.
ExitStatus run_window(const Catalog& catalog, const LaunchOptions& launch, bool keep_open);

/// Shows a program that an editor debugs, and returns when the window closes. Throws if the window cannot open.
/// `opened` is called once it is open, and `on_display_loss` is the callback of a DisplayLossHandler.
void run_debuggee_window(const Catalog& catalog, EmulationThread& thread, const std::function<void()>& opened,
                         const std::function<int()>& on_display_loss);

}  // namespace curio
