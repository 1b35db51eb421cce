// Turns the escapes that GCC prints for letters beyond ASCII back into those letters.
#pragma once

#include <string>
#include <string_view>

namespace curio::c {

/// Returns a message with its names and texts as the source has them. `line` is the line of source that it is about,
/// and `offset` is the byte that it points at. An escape that the line itself contains stays as it is.
std::string without_escapes(std::string_view message, std::string_view line = {}, size_t offset = 0);

}  // namespace curio::c
