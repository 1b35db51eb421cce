// What all x86-64 code agrees on: the use of the registers, the shared stubs, and how it addresses the machine.
#pragma once

#include <asmjit/x86.h>

#include "engine/translate/native_context.hpp"

namespace curio::native {

namespace x86 = asmjit::x86;

// rax, rcx and ymm12 to ymm15 are scratch. The registers below hold the same in every block, and the rest hold values.
inline const x86::Gp budget = x86::r12;
inline const x86::Gp machine_base = x86::r13;
inline const x86::Gp memory_base = x86::r14;
inline const x86::Gp context_base = x86::r15;
/// On a machine with stacks, these hold each stack's top as it was when the block began.
inline const std::array<x86::Gp, ir::most_stacks> stack_tops{x86::r11, x86::r10};

/// Between blocks, these registers hold the pinned fields.
constexpr std::array<int, ir::most_pinned> pinned_registers{3, 5, 6, 7, 8, 9};
inline x86::Gp pinned_register(size_t index) { return x86::gpd(static_cast<u32>(pinned_registers[index])); }

/// The registers that may hold values. Those of `stack_tops` come first, and each stack of the machine takes one away.
inline ir::RegisterSet value_registers(size_t stack_count) {
  static constexpr std::array general{11, 10, 2, 9, 8, 7, 6, 5, 3};
  static constexpr std::array vector{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11};
  return {
      .count = 12, .general = std::span(general).subspan(stack_count), .vector = vector, .pinned = pinned_registers};
}

/// The code that all blocks share.
struct Stubs {
  const void* return_stub = nullptr;  ///< Returns to the translator at the entry in rdx.
  const void* epilogue = nullptr;     ///< Returns to the translator with the position and the variant in rax.
  const void* open_chunk = nullptr;   ///< A routine that opens the chunk in ecx if it is safe, and then clears ZF.
  /// A routine that calls `calculate` for the operation on the stack, which it pops, and the operands in rax and rcx.
  /// The result is in rax. It keeps every general register but those two, and no vector register.
  const void* calculate = nullptr;
};

inline x86::Mem in_machine(const Machine& machine, const void* part, size_t size) {
  const auto offset = static_cast<const u8*>(part) - reinterpret_cast<const u8*>(&machine);
  return x86::ptr(machine_base, static_cast<i32>(offset), static_cast<u32>(size));
}

inline x86::Mem field_in(const Machine& machine, u32 index) {
  const Field& field = machine.state.fields()[index];
  return in_machine(machine, field.data, field.byte_size());
}

/// The change flags of the page whose index is in rcx.
inline x86::Mem page_flags(const Region& memory, u32 size) {
  return x86::ptr(memory_base, x86::rcx, 0, static_cast<i32>(memory.change_flags() - memory.bytes()), size);
}

/// Turns the low half of a stack's top, in a register, into the number of cells on the stack.
inline void top_to_depth(x86::Assembler& out, const x86::Gp& top, const Stack& stack) {
  out.sub(top, static_cast<i32>(reinterpret_cast<std::uintptr_t>(stack.cells->bytes())));
  out.shr(top, 2);
}

/// `Operand::size` is deprecated in asmjit 1.11, and 1.9 lacks what replaces it.
inline u32 bytes_in(const asmjit::Operand& operand) { return operand.signature().size(); }

/// A value in a register always has 32 bits, though it may have fewer in memory.
inline void move(x86::Assembler& out, const asmjit::Operand& to, asmjit::Operand from) {
  if (bytes_in(to) == 1) from = from.as<x86::Gp>().r8();
  if (bytes_in(to) == 2) from = from.as<x86::Gp>().r16();
  if (to != from) out.emit(from.isMem() && bytes_in(from) < 4 ? x86::Inst::kIdMovzx : x86::Inst::kIdMov, to, from);
}

}  // namespace curio::native
