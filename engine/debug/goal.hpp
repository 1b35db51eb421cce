// Goals: the conditions at which commands such as "step over" and "step out" stop, forwards and backwards.
// The goals for a program in C are in c_goals.hpp.
#pragma once

#include <functional>

#include "engine/debug/call_tracker.hpp"

namespace curio {

/// A function that is called after every step forwards, with the location of the instruction that has just run. It
/// returns true to stop.
using Goal = std::function<bool(Location executed)>;

/// Stops after one instruction.
Goal goal_of_step();
/// Stops after one instruction and all that it calls. With a `macro_depth`, it takes one line of source instead: 0 is a
/// line of the file, 1 a line in the body of the macro that it calls, and so on. From one of the program's own lines,
/// it skips the libraries' lines.
Goal goal_of_step_over(const Session& session, const CallTracker& calls, std::optional<size_t> macro_depth);
/// Stops at the next line, even if that is in a routine that the present line calls.
Goal goal_of_step_into(const Session& session, size_t macro_depth);
/// Whether stepping into the present line means going into the body of its macro, which takes no step. A library's
/// macro that makes a call is not entered, since the user wants the routine that it calls.
bool steps_into_macro(const Session& session, size_t macro_depth);
/// Stops after the return from the present call.
Goal goal_of_step_out(const Session& session, const CallTracker& calls);

/// How well an instruction of the past suits a goal.
enum class ReverseMatch : u8 {
  No,
  Candidate,  ///< Stop here, unless an earlier instruction suits too.
  Final,      ///< Stop here.
  Overshot,   ///< Stop at the last Candidate.
};
/// A goal for going backwards. It is called for each past instruction, newest first, with the address that came next.
using ReverseGoal = std::function<ReverseMatch(Location executed, u32 next)>;

/// Stops at the start of the instruction or the line before, skipping all that it called.
ReverseGoal goal_of_step_back_over(const Session& session, CallTracker& calls, std::optional<size_t> macro_depth);
/// Stops at the instruction that made the present call.
ReverseGoal goal_of_step_back_out(const Session& session, CallTracker& calls);
/// Stops at the last instruction that came from the program's own lines.
ReverseGoal goal_of_own_code(const SourceMap& map);

/// Returns the number of lines that two results of `SourceMap::lines_at` share at their fronts.
size_t shared_depth(const std::vector<const LineUse*>& first, const std::vector<const LineUse*>& second);

}  // namespace curio
