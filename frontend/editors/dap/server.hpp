// `curio dap`: the debug adapter's process, which connects the Adapter to its streams, its threads and its window.
#pragma once

#include "engine/control/emulation_thread.hpp"

namespace curio::dap {

/// Shows the thread's program until the window closes, or throws if it cannot open. It calls `opened` once the window
/// is open, and `on_display_loss` if the display is lost.
using WindowRunner =
    std::function<void(const Catalog& catalog, EmulationThread& thread, const std::function<void()>& opened,
                       const std::function<int()>& on_display_loss)>;

/// Speaks the Debug Adapter Protocol on standard input and output, until the editor disconnects or is gone.
/// `parse_launch` parses a command line of `curio run`.
ExitStatus serve(const Catalog& catalog, std::function<LaunchOptions(std::vector<std::string>)> parse_launch,
                 const WindowRunner& window);

}  // namespace curio::dap
