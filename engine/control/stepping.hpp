// What the debugger's moves mean: the goal at which each stops, in assembly and in C, and how a move forwards starts.
#pragma once

#include "engine/control/command.hpp"
#include "engine/control/playback.hpp"
#include "engine/debug/reverse_goal.hpp"

namespace curio {

/// Returns the move that a move stands for in assembly, where a step into a line is a step of one instruction.
command::Move move_in_assembly(command::Move move);

/// Returns the goal of a move forwards. NextFrame has none, since the Playback stops it.
std::unique_ptr<Goal> goal_of_move(command::Move move, const Session& session, Debugger& debugger);

/// Gives the debugger the goal of a move that goes forwards, and starts the program.
void move_forwards(Playback& playback, command::Move move);

/// Whether a move goes by the statements and calls of a program in C.
bool moves_by_c_source(command::Move move, const Debugger& debugger);

/// Returns the goal of a step back into, over or out. The other moves backwards have no such goal.
ReverseGoal reverse_goal_of_move(command::Move move, const Session& session, Debugger& debugger);

}  // namespace curio
