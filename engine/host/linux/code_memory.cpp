#include "engine/host/code_memory.hpp"

#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>

namespace curio {

CodeMemory::CodeMemory(size_t capacity) : capacity_(capacity) {
  void* const mapped = ::mmap(nullptr, capacity, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  if (mapped != MAP_FAILED) start_ = static_cast<u8*>(mapped);
}

CodeMemory::~CodeMemory() {
  if (start_ != nullptr) ::munmap(start_, capacity_);
}

bool CodeMemory::append(std::span<const u8> code) {
  constexpr size_t alignment = 64;
  if (start_ == nullptr || code.size() > capacity_ - used_) return false;
  const size_t first = used_ - used_ % static_cast<size_t>(::getpagesize());
  const size_t length = used_ + code.size() - first;
  if (::mprotect(start_ + first, length, PROT_READ | PROT_WRITE) != 0) return false;
  std::ranges::copy(code, next());
  used_ += (code.size() + alignment - 1) / alignment * alignment;
  return ::mprotect(start_ + first, length, PROT_READ | PROT_EXEC) == 0;
}

}  // namespace curio
