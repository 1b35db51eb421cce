#pragma once

#include "engine/debug/c/call_stack.hpp"

namespace curio::c {

/// Where a variable is in a frame. Without a frame, only a global or a constant is anywhere.
std::vector<Piece> pieces_of(const Variable& variable, const Frame* frame, CallStack& stack);

}  // namespace curio::c
