// Finds the comparisons in an expression that are always true or always false, by the ranges of their operands.
#pragma once

#include <functional>
#include <string>

#include "engine/toolchain/syntax/expression.hpp"

namespace curio {

/// The values that a part of an expression can have.
struct ValueRange {
  i64 least = std::numeric_limits<i64>::min();
  i64 most = std::numeric_limits<i64>::max();
};

/// Returns a warning that says why a comparison has the same result whatever the machine holds, and what to write
/// instead. Returns "" if there is no such comparison. `range_of` gives the ranges of Name and Apply nodes. The text
/// that the expression was parsed from must still exist, because the warning quotes it.
std::string constant_comparison_warning(const Expression& expression,
                                        const std::function<ValueRange(const Expression::Node&)>& range_of);

}  // namespace curio
