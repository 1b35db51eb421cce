// A folder of the host whose files a guest may use, and which the guest cannot leave.
#pragma once

#include "engine/base/host.hpp"
#include "engine/host/locks.hpp"

namespace curio {

/// If the folder does not exist, throws if it is to be `writable` and otherwise returns null. A file in the folder is
/// locked while the guest may write it.
std::unique_ptr<GuestFolder> open_guest_folder(const Path& folder, bool writable, Locks& locks);

// Each system defines the next two functions, which the folder calls with paths that it has checked.

/// Returns null unless the path names a regular file that can be opened. A link is not followed. Only the `first_time`
/// may create the file or empty it. The file keeps `lock` while it is open.
std::unique_ptr<GuestFile> open_guest_file(const Path& path, GuestFile::Mode mode, bool first_time, SharedLock lock);
/// Removes a file or a link, but never a folder. Returns whether it did.
bool remove_guest_file(const Path& path);

}  // namespace curio
