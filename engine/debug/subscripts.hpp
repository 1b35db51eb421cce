// Finds the subscript at which --checks has stopped a C program in the source, to tell more than the runtime can.
#pragma once

#include "engine/debug/c/call_stack.hpp"

namespace curio {

/// Returns what to add to the message of a fault at `line`, such as ", in grid[y][x]". For a variable-length array, it
/// starts with the length, if that is known. It is empty if the fault is another, or a macro hides the subscript.
std::string describe_bad_subscript(c::CallStack& stack, SourceLine line);

}  // namespace curio
