#pragma once

#include "engine/control/emulation_thread.hpp"

namespace curio::dap {

/// Shows the thread's run until the window is closed or dismissed, or throws. `last_act` is for a lost display.
using Window = std::function<void(const Catalog& catalog, EmulationThread& thread, const std::function<void()>& opened,
                                  const std::function<int()>& last_act)>;

/// Speaks the Debug Adapter Protocol on standard input and output, until the editor disconnects or is gone.
/// `launch_for` reads the words of a command line.
ExitStatus serve(const Catalog& catalog, std::function<LaunchOptions(std::vector<std::string>)> launch_for,
                 const Window& window);

}  // namespace curio::dap
