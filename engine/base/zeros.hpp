// Blocks of memory that start as zeros, for a machine's large regions.
#pragma once

#include <cstdlib>
#include <functional>
#include <memory>
#include <new>

#include "engine/base/numbers.hpp"

namespace curio {

using Zeros = std::unique_ptr<u8, std::function<void(u8*)>>;

/// Allocates `size` zeros. With engine/host/, the pages of a large block cost nothing until they are written, and
/// any access to the page before it or after it stops the process. In engine/host/none/ it uses the heap.
Zeros make_zeros(size_t size);

inline Zeros zeros_on_heap(size_t size) {
  Zeros bytes(static_cast<u8*>(std::calloc(size, 1)), std::free);
  if (!bytes) throw std::bad_alloc();
  return bytes;
}

}  // namespace curio
