#pragma once

#include <cstdlib>
#include <functional>
#include <memory>
#include <new>

#include "engine/base/numbers.hpp"

namespace curio {

using Zeros = std::unique_ptr<u8, std::function<void(u8*)>>;

/// Bytes that start as zeros. With engine/host/, the pages of a large block cost nothing until they are written, and
/// any access to the page before it or after it stops the process. Without it, engine/host/none/ uses the heap.
Zeros make_zeros(size_t size);

inline Zeros zeros_on_heap(size_t size) {
  Zeros bytes(static_cast<u8*>(std::calloc(size, 1)), std::free);
  if (!bytes) throw std::bad_alloc();
  return bytes;
}

}  // namespace curio
