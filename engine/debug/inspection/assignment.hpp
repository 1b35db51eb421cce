// Turns what the user types as a new value into edits of registers, memory or the variables of C.
#pragma once

#include <vector>

#include "engine/debug/inspection/debug_expression.hpp"

namespace curio {

/// Returns the bits of a value that is typed as an expression or, with `is_hex`, as hex digits. Throws an Error if the
/// value is above `limit`.
u64 typed_value(std::string_view text, const DebugContext& context, u64 limit, bool is_hex);

/// Returns the edits that assign an expression's value to a register, to memory or to a C variable. Throws an Error.
std::vector<Edit> assignment(std::string_view target, std::string_view value, const DebugContext& context);
/// Returns the edits that assign to a target that has been parsed in the machine's own terms. Throws an Error.
std::vector<Edit> assignment(const DebugExpression& place, std::string_view value, const DebugContext& context);

}  // namespace curio
