#pragma once

#include "engine/debug/c/value.hpp"

namespace curio::c {

/// The value of an expression of C that changes nothing and calls nothing. It may also name the machine's registers,
/// `steps` and `frames`. Without a `frame`, the innermost of the program's own counts. Throws an Error.
Value evaluate(std::string_view text, CallStack& stack, std::optional<size_t> frame = {});

/// Throws like `evaluate` if the names and types would not do in a scope. It reads nothing.
void check(std::string_view text, CallStack& stack, u32 scope);

/// What it takes to give a variable the value of an expression. An array of char takes "text" too.
std::vector<Edit> assignment(const Value& target, std::string_view text, CallStack& stack,
                             std::optional<size_t> frame = {});

}  // namespace curio::c
