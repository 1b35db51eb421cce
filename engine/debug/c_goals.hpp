// The goals for stepping through a program in C. They go by its statements and calls, and never stop in a library.
#pragma once

#include "engine/debug/goal.hpp"
#include "engine/debug/reverse_goal.hpp"

namespace curio::c {

enum class StepKind : u8 { Into, Over, Out };

/// Stops at the next statement of another line, or for Out after the return from the present function.
std::unique_ptr<Goal> goal_of_line(const Session& session, StepKind kind);
/// Stops at the start of the line that ran before, or for Out at the call of the present function.
ReverseGoal reverse_goal_of_line(const Session& session, StepKind kind);
/// Stops at the instruction that last set a RISC-V register for a frame that has `depth` calls open inside it.
ReverseGoal reverse_goal_of_register(const Session& session, u8 riscv_register, size_t depth);

}  // namespace curio::c
