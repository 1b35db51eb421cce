// Searches a machine's memory for text or for a list of values.
#pragma once

#include <optional>
#include <string_view>

#include "engine/debug/inspection/debug_context.hpp"

namespace curio {

/// Returns the first address from `start` on that holds the pattern, wrapping round at the end of memory. Throws an
/// Error unless the pattern is "text" in double quotes or a list of values.
std::optional<u32> find_in_memory(std::string_view pattern, const DebugContext& context, u32 start);

}  // namespace curio
