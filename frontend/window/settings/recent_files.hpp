// Converts between a program that has been opened and its entry among the recent files.
#pragma once

#include "engine/runtime/session/program.hpp"
#include "frontend/window/settings/settings.hpp"

namespace curio {

/// The program must not be a bundled one.
Settings::Recent recent_entry_for(const Program& program);
ProgramRequest request_for(const Settings::Recent& recent);
/// Returns the name that the launcher shows.
std::string label_for(const Settings::Recent& recent);

}  // namespace curio
