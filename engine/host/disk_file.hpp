#pragma once

#include "engine/base/host.hpp"

namespace curio {

/// Creates the file if it is missing. Throws if it cannot serve as a disk of so many bytes.
std::unique_ptr<DiskFile> open_disk_file(const Path& path, size_t capacity);

}  // namespace curio
