// Executable memory for the translator's native code.
#pragma once

#include <span>

#include "engine/base/numbers.hpp"

namespace curio {

/// Code is only ever appended. A page is writable or executable, never both.
class CodeMemory {
 public:
  explicit CodeMemory(size_t capacity);
  CodeMemory(const CodeMemory&) = delete;
  CodeMemory& operator=(const CodeMemory&) = delete;
  ~CodeMemory();

  /// Returns where the next code will go.
  u8* next() const { return start_ + used_; }
  size_t used() const { return used_; }
  /// Returns false if there is no room, or the host forbids executable memory.
  bool append(std::span<const u8> code);
  /// Forgets all code after the first `size` bytes.
  void keep(size_t size) { used_ = size; }

 private:
  u8* start_ = nullptr;
  size_t capacity_;
  size_t used_ = 0;
};

}  // namespace curio
