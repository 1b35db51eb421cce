// A guest's disk as a file on the host.
#pragma once

#include "engine/base/host.hpp"
#include "engine/host/locks.hpp"

namespace curio {

/// Creates the file if it is missing, and locks it unless it is write-protected. Throws if it cannot serve as a disk of
/// `capacity` bytes.
std::unique_ptr<DiskFile> open_disk_file(const Path& path, size_t capacity, Locks& locks);

/// Does the part of `DiskFile::replace` that is the same on every system. The caller then opens the file again.
Path replace_disk_file(const Path& path, size_t capacity, std::string_view contents, bool is_writable);

}  // namespace curio
