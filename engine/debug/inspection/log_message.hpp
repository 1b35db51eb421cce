#pragma once

#include "engine/debug/inspection/debug_expression.hpp"

namespace curio {

/// Text with expressions in braces, such as "x is {x}". A brace that has no partner is itself, and so is a doubled one.
class LogMessage {
 public:
  /// Throws an Error for a mistake in an expression.
  LogMessage(std::string_view text, const DebugContext& context);

  /// An expression that fails shows why.
  std::string text(const Machine& machine) const;

 private:
  std::vector<std::pair<std::string, DebugExpression>> parts_;  ///< Each expression, with the text before it.
  std::string end_;
};

}  // namespace curio
