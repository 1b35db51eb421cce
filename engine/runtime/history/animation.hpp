#pragma once

#include <string>

#include "engine/runtime/history/history.hpp"

namespace curio {

/// The last ten seconds before the present as an animated GIF. It runs them again, and ends where it began.
std::string animation_of(Session& session, History& history);

}  // namespace curio
