#pragma once

#include <functional>

#include "engine/session/session.hpp"

namespace curio {

/// Where a debugger's command stops. It is asked after every step, and told where that step's instruction lay.
using Goal = std::function<bool(Location executed)>;

/// One instruction.
Goal goal_of_step();
/// One instruction, or with `whole_line` one line of source, and all that it calls.
Goal goal_of_step_over(const Session& session, bool whole_line);
/// The return from the current call. Throws an Error if there is none to be seen.
Goal goal_of_step_out(const Session& session);

}  // namespace curio
