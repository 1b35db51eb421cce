// Makes an animated GIF of a session's recent past.
#pragma once

#include <string>

#include "engine/runtime/history/history.hpp"

namespace curio {

/// Returns the last ten seconds as an animated GIF. It runs them again, and leaves the session where it was.
std::string encode_recent_gif(Session& session, History& history);

}  // namespace curio
