#pragma once

#include "engine/debug/c/value.hpp"

namespace curio::c {

/// A value in one printable line, such as `{x = 1, name = "Ann"}`. It gives out after about `room` characters. For one
/// that cannot be read, it says why.
std::string text_of(const Value& value, const CallStack& stack, size_t room = 200);

/// How C names a result of `part_of`. A member without a name is its parent.
std::string expression_of(const std::string& parent, const Value& whole, const std::string& part);

/// "move(enemy = 0x2010 <enemies>, by = 2)"
std::string text_of(const Frame& frame, CallStack& stack);

}  // namespace curio::c
