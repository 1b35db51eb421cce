// The message of a logging breakpoint: text with expressions in braces, such as "x is {x}".
#pragma once

#include "engine/debug/inspection/debug_expression.hpp"

namespace curio {

/// A brace that has no partner stands for itself, and so does a doubled brace.
class LogMessage {
 public:
  /// Throws an Error if an expression is wrong.
  LogMessage(std::string_view text, const DebugContext& context);

  /// Fills in the values. An expression that cannot be evaluated is replaced by the reason.
  std::string text(const Machine& machine) const;

 private:
  std::vector<std::pair<std::string, DebugExpression>> parts_;  ///< Each expression, with the text before it.
  std::string end_;
};

}  // namespace curio
