// Writes what the user captures of a run in the window: a state, a recording, a screenshot or an animated GIF.
#pragma once

#include "engine/control/command.hpp"

namespace curio {

/// Returns a message for the user, or throws.
std::string write_capture(command::Save::What what, const Path& file, Timeline& timeline, Status status);

}  // namespace curio
