// Parses and evaluates the expressions of C that users type into the debugger.
#pragma once

#include "engine/debug/c/names.hpp"

namespace curio::c {

/// Evaluates an expression of C that changes nothing and calls nothing. It may also name the machine's registers,
/// `steps` and `frames`. `frame` defaults to the innermost frame of the program's own. Throws an Error.
Value evaluate(std::string_view text, CallStack& stack, std::optional<size_t> frame = {});
/// Evaluates an expression whose names are seen from some other place than where a frame is stopped.
Value evaluate(std::string_view text, CallStack& stack, const NameFinder& names);

/// Checks an expression's names and types at some place, without reading the machine. Throws like `evaluate`.
void check(std::string_view text, CallStack& stack, Viewpoint from);

/// Returns the edits that give a variable the value of an expression. An array of char takes "text" too.
std::vector<Edit> assignment(const Value& target, std::string_view text, CallStack& stack,
                             std::optional<size_t> frame = {});

}  // namespace curio::c
