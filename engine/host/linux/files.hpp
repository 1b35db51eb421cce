// The helpers for files that only make sense on Linux.
#pragma once

#include <optional>

#include "engine/base/error.hpp"

namespace curio {

/// Returns the descriptor that a name such as /dev/stdout stands for, or nothing for any other name.
std::optional<int> descriptor_named(Path path);

/// Makes the names in a folder survive a power cut, or returns false with the cause in `errno`.
bool sync_folder(const Path& folder);

}  // namespace curio
