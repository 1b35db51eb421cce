#pragma once

#include "engine/debug/goal.hpp"

/// The goals for a program in C, which go by its statements and its calls. The libraries' code has no stops.
namespace curio::c {

enum class Stride : u8 { Into, Over, Out };

Goal goal_of_line(const Session& session, Stride kind);
/// Out goes back to the call of the present function.
PastGoal past_goal_of_line(const Session& session, Stride kind);
/// The instruction that last set one of RISC-V's registers, for a frame with so many calls open inside it.
PastGoal past_goal_of_register(const Session& session, u8 riscv_register, size_t depth);

}  // namespace curio::c
