// The type of a path, and what its name alone can tell. Whatever asks the file system is in engine/host/files.hpp.
#pragma once

#include <filesystem>
#include <string>

#include "engine/base/text.hpp"

namespace curio {

using Path = std::filesystem::path;

/// Returns a name's last suffix with its dot, as in ".png", or an empty string.
inline std::string lower_case_suffix(const Path& file) { return lower_case(file.extension().string()); }

}  // namespace curio
