// The memory that native code works in beside the machine's own, for any back end.
#pragma once

#include <algorithm>
#include <array>
#include <memory>
#include <new>

#include "engine/base/zeros.hpp"
#include "engine/translate/backend.hpp"
#include "engine/translate/register_allocator.hpp"

namespace curio {

/// Native code reaches all of this from one base address, and the table of open chunks that follows it too.
struct NativeContext {
  BlockEntry* exited;        ///< Native code leaves `Backend::Result::exited` here.
  ir::Exit::Kind exit_kind;  ///< Native code leaves `Backend::Result::kind` here.
  Transfer* next_transfer;   ///< Where native code logs its next Transfer.
  u64 last_step;             ///< The step at which the budget runs out.
  JumpTable jump_table;
  alignas(ir::vector_bytes) std::array<std::array<u8, ir::vector_bytes>, ir::RegisterAllocator::spill_slots> spills;
  std::array<u8, CodeMap::chunks_before_start> closed_chunks;
};

static_assert(offsetof(NativeContext, closed_chunks) + CodeMap::chunks_before_start == sizeof(NativeContext));

/// Owns a NativeContext and, straight after it, a byte for each chunk of CodeMap, which is not 0 while that is open.
class NativeContextMemory {
 public:
  /// The context's address is always a multiple of this, wherever the bytes lie. Native code may therefore use the low
  /// byte of that address as a 0.
  static constexpr size_t alignment = 256;
  static constexpr size_t size = sizeof(NativeContext) + CodeMap::chunk_limit + alignment;
  static_assert(alignment % alignof(NativeContext) == 0);

  /// `bytes` must be `size` zeros.
  explicit NativeContextMemory(Zeros bytes = make_zeros(size)) : bytes_(std::move(bytes)) {
    void* start = bytes_.get();
    size_t room = size;
    context_ = new (std::align(alignment, size - alignment, start, room)) NativeContext;
  }

  NativeContext& context() const { return *context_; }
  /// Closes the first `count` chunks.
  void close_chunks(size_t count) const { std::fill_n(reinterpret_cast<u8*>(context_ + 1), count, 0); }

 private:
  Zeros bytes_;
  NativeContext* context_;
};

}  // namespace curio
