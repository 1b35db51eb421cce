// Turns the machine's memory accesses into those that a C program would see, for watchpoints and backward searches.
#pragma once

#include "engine/runtime/session/session.hpp"

namespace curio::c {

/// A store in C takes several of a machine's instructions, and may touch more bytes than it changes. Call this after a
/// step that gave hits. It runs on with `step` to the end of the RISC-V instruction, but not past step `limit`, and
/// leaves the probe with the hits that C would see. `outcome` becomes the outcome of the last step. For a program in
/// assembly, it does nothing.
void complete_access(const Session& session, Probe& probe, Step& outcome, u64 limit,
                     const std::function<Step(u64 until)>& step);

/// Returns the step at which the RISC-V instruction of the last step began, going by a probe's trail.
u64 start_of_access(const Session& session, const Probe& probe);

}  // namespace curio::c
