// Writes the values and the frames of a C program as text.
// A struct and a union are both a Record, in engine/toolchain/debug_info/c_debug_info.hpp.
#pragma once

#include "engine/debug/c/names.hpp"

namespace curio::c {

/// Writes a value in one printable line, such as `{x = 1, name = "Ann"}`, cut off after about `room` characters. For a
/// value that cannot be read, it writes the reason in angle brackets.
std::string text_of(const Value& value, const CallStack& stack, size_t room = 200);

/// Returns the C expression for a result of `part_of`. An anonymous member gets the expression of its parent.
std::string expression_of(const std::string& parent, const Value& whole, const std::string& part);

/// Writes a call with its arguments, as in "move(enemy = 0x2010 <enemies>, by = 2)".
std::string text_of(const Frame& frame, CallStack& stack);

}  // namespace curio::c
