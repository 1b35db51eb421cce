// Large blocks of zeros as untouched pages between two guard pages.
#include "engine/base/zeros.hpp"

#include <sys/mman.h>
#include <unistd.h>

#include <new>

namespace curio {

// calloc will not do for a large block: once one has been freed, it reuses that memory and writes every page of it.
Zeros make_zeros(size_t size) {
  constexpr size_t large = 256 * kibibyte;
  if (size < large) return zeros_on_heap(size);
  const auto guard = static_cast<size_t>(::getpagesize());
  const size_t whole = guard + size + guard;
  void* const mapped = ::mmap(nullptr, whole, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (mapped == MAP_FAILED) throw std::bad_alloc();
  Zeros bytes(static_cast<u8*>(mapped) + guard, [=](u8* /*bytes*/) { ::munmap(mapped, whole); });
  if (::mprotect(bytes.get(), size, PROT_READ | PROT_WRITE) != 0) throw std::bad_alloc();
  return bytes;
}

}  // namespace curio
