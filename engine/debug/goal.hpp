#pragma once

#include <functional>

#include "engine/debug/calls.hpp"

namespace curio {

/// Where a debugger's command stops. It is asked after every step, and told where that step's instruction lay.
using Goal = std::function<bool(Location executed)>;

/// One instruction.
Goal goal_of_step();
/// One instruction and all that it calls. With a `macro_depth`, one line of source instead: 0 is a line of the file, 1
/// a line in the body of the macro that it calls, and so on. From the program's own lines, it passes the libraries'.
Goal goal_of_step_over(const Session& session, const Calls& calls, std::optional<size_t> macro_depth);
/// The next line, also if it is in a routine that this one calls.
Goal goal_of_step_into(const Session& session, size_t macro_depth);
/// Whether stepping into the present line means going into the body of its macro, which takes no step. A library's
/// macro that makes a call is only the way to the routine.
bool steps_into_macro(const Session& session, size_t macro_depth);
/// The return from the current call.
Goal goal_of_step_out(const Session& session, const Calls& calls);

/// The same for going backwards. It is shown each instruction that has run, newest first, and where that led.
enum class ReverseMatch : u8 {
  No,
  Candidate,  ///< Stop here, unless an earlier one suits too.
  Final,
  Overshot,  ///< Stop at the last Candidate.
};
using PastGoal = std::function<ReverseMatch(Location executed, u32 next)>;

/// The start of the instruction or the line before, with all that it called.
PastGoal goal_of_step_back_over(const Session& session, Calls& calls, std::optional<size_t> macro_depth);
/// The instruction that made the present call.
PastGoal goal_of_step_back_out(const Session& session, Calls& calls);
/// The last instruction that came from the program's own lines.
PastGoal goal_of_own_code(const SourceMap& map);

/// The number of lines at the front of two results of `SourceMap::lines_at` that are the same.
size_t shared_depth(const std::vector<const LineUse*>& first, const std::vector<const LineUse*>& second);

}  // namespace curio
