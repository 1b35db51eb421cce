// Evaluates DWARF's location lists, which say where a variable is at each instruction.
#pragma once

#include "engine/debug/c/call_stack.hpp"

namespace curio::c {

/// Returns where a variable is in a frame. Without a frame, only globals and constants can be located.
std::vector<Piece> pieces_of(const Variable& variable, const Frame* frame, CallStack& stack);

}  // namespace curio::c
