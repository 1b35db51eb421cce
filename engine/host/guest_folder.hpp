#pragma once

#include "engine/base/host.hpp"
#include "engine/host/locks.hpp"

namespace curio {

/// Throws if the guest is to write in a folder that does not exist. A file is locked while the guest may write it.
std::unique_ptr<GuestFolder> open_guest_folder(const Path& folder, bool writable, Locks& locks);

}  // namespace curio
