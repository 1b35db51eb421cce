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

/// Why a comparison in an expression has the same result whatever the machine holds, and what to write instead; or
/// nothing. `range_of` answers for Name and Apply nodes, whose places must still be there to read.
std::string constant_comparison_warning(const Expression& expression,
                                        const std::function<ValueRange(const Expression::Node&)>& range_of);

}  // namespace curio
