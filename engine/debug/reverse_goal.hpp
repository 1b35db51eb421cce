// Reverse goals: the conditions at which commands such as "step back over" stop. Those for C are in c_goals.hpp.
#pragma once

#include <functional>

#include "engine/debug/call_tracker.hpp"

namespace curio {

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

}  // namespace curio
