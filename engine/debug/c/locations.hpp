// Evaluates DWARF's location lists, which say where a variable is at each instruction.
#pragma once

#include "engine/debug/c/call_stack.hpp"

namespace curio::c {

/// Returns the expression that holds in a frame. It is empty if there is none.
std::span<const Operation> expression_in(const LocationList& locations, const Frame* frame);

/// Returns where a value is in a frame. Without a frame, only globals and constants can be located.
std::vector<Piece> pieces_of(std::span<const Operation> expression, const Frame* frame, CallStack& stack);

}  // namespace curio::c
