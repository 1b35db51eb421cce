// Goals: the conditions at which commands such as "step over" and "step out" stop. Those for C are in c_goals.hpp.
#pragma once

#include <memory>

#include "engine/debug/call_tracker.hpp"
#include "engine/debug/shortcut.hpp"

namespace curio {

/// Says where a move forwards stops. `is_reached` alone defines that, and a shortcut only saves asking at every step.
class Goal {
 public:
  virtual ~Goal() = default;

  /// Call after a single step, with the location of the instruction that has run. Returns true to stop.
  virtual bool is_reached(Location executed) = 0;

  virtual Phase phase() const { return {}; }
  /// Returns the shortcut of the present phase. A run with it may start anywhere but at its stops.
  virtual Shortcut shortcut() const { return {}; }
  /// Takes the transfers that the shortcut's marks cause. Returns the first that may end the phase, if any. The machine
  /// must then be brought back to just after that one.
  virtual const Transfer* follow(std::span<const Transfer> /*transfers*/) { return nullptr; }
  /// Call in place of `is_reached` after a run with the shortcut. If the run has ended with a watched return, or with a
  /// result of `follow`, `last_return` is the address of that instruction.
  virtual bool is_reached_after_shortcut(std::optional<u32> last_return) {
    return last_return && is_reached(*last_return);
  }
};

/// Stops after one instruction.
std::unique_ptr<Goal> goal_of_step();
/// Stops after one instruction and all that it calls. With a `macro_depth`, it takes one line of source instead: 0 is a
/// line of the file, 1 a line in the body of the macro that it calls, and so on. From one of the program's own lines,
/// it skips the libraries' lines.
std::unique_ptr<Goal> goal_of_step_over(const Session& session, const CallTracker& calls,
                                        std::optional<size_t> macro_depth);
/// Stops at the next line, even if that is in a routine that the present line calls.
std::unique_ptr<Goal> goal_of_step_into(const Session& session, size_t macro_depth);
/// Whether stepping into the present line means going into the body of its macro, which takes no step. A library's
/// macro that makes a call is not entered, since the user wants the routine that it calls.
bool steps_into_macro(const Session& session, size_t macro_depth);
/// Stops after the return from the present call.
std::unique_ptr<Goal> goal_of_step_out(const Session& session, const CallTracker& calls);
/// Stops before the next instruction that comes from the program's own lines. The program must have a source map.
std::unique_ptr<Goal> goal_of_next_own_code(const Session& session);

}  // namespace curio
