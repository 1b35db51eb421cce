#pragma once

#include <functional>
#include <memory>

#include "engine/base/numbers.hpp"

namespace curio {

using Zeros = std::unique_ptr<u8, std::function<void(u8*)>>;

/// Bytes that start as zeros. The host pays for the pages of a large block only as they are written, and stops at any
/// access to the page before it or after it.
Zeros make_zeros(size_t size);

}  // namespace curio
