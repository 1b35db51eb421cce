#pragma once

#include "engine/base/host.hpp"
#include "engine/host/locks.hpp"

namespace curio {

/// Creates the file if it is missing, and locks it unless it is write-protected. Throws if it cannot serve as a disk of
/// so many bytes.
std::unique_ptr<DiskFile> open_disk_file(const Path& path, size_t capacity, Locks& locks);

}  // namespace curio
