#pragma once

#include "engine/base/host.hpp"

namespace curio {

/// Throws if the guest is to write in a folder that does not exist.
std::unique_ptr<GuestFolder> open_guest_folder(const Path& folder, bool writable);

}  // namespace curio
