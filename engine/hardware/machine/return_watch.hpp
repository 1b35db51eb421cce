// The condition under which a probe takes a return as a hit. It lets a step skip a call of any length and depth.
#pragma once

#include "engine/hardware/machine/state.hpp"

namespace curio {

/// Picks out the returns that may end one call from those of all the calls inside it.
struct ReturnWatch {
  enum class Kind : u8 {
    None,
    /// Watches for any instruction that lowers `Machine::call_depth` to `level` or less.
    CallDepth,
    /// Watches the instructions with `Probe::return_mark`, for one that leaves a stack pointer at `level` or above.
    StackPointer,
  };
  /// A 32-bit register, or else a word of memory.
  struct Pointer {
    u32 value() const {
      if (field != nullptr) return static_cast<u32>(field->get());
      const u32 word = load<u32>(memory->bytes() + address * memory->unit_size());
      return is_big_endian ? swap_bytes(word) : word;
    }
    bool operator==(const Pointer&) const = default;

    const Field* field = nullptr;
    const Region* memory = nullptr;
    u32 address = 0;
    bool is_big_endian = false;
  };

  bool operator==(const ReturnWatch&) const = default;

  Kind kind = Kind::None;
  u32 level = 0;
  // The rest is for a watch on a stack pointer.
  Pointer stack_pointer{};
  /// A return to these addresses is no hit if it leaves the stack pointer exactly at `level`.
  u32 caller_start = 0;
  u32 caller_size = 0;
};

}  // namespace curio
