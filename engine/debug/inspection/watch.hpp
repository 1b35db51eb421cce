// The text that the Watch panel shows for an expression.
#pragma once

#include <string>
#include <string_view>

#include "engine/debug/inspection/debug_context.hpp"

namespace curio {

/// Returns what follows the expression: its value, or a label's address and what lies there. Throws an Error.
std::string watch_text(std::string_view text, const DebugContext& context);

}  // namespace curio
