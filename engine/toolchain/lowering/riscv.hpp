// Lowers a linked RISC-V program into a machine's ROM, and records where each instruction went.
#pragma once

#include "engine/toolchain/lowering/lowering.hpp"

namespace curio::lowering {

struct LibraryFunction {
  std::string name;
  u32 address;
  u32 size;
};

/// A program for RV32IM, as the linker has laid it out from `text_address` on.
struct LinkedProgram {
  std::string bytes{};  ///< The instructions, and then the data.
  u32 text_size = 0;
  u32 end = 0;  ///< The address after the variables that start as 0.
  u32 entry = text_address;
  u32 exit_record = 0;  ///< The address of the runtime's exit record, `curio_ending`.
  /// The runtime's function that takes a call of an address above the code, which it gets in t0. It is 0 if none does.
  u32 trampoline_caller = 0;
  bool checks_reads = false;  ///< Whether reading through a null pointer stops it, as writing does.
  /// Whether the card's arithmetic unit computes for it. That changes its steps, and at most the last bit of a sine,
  /// a cosine or an arc tangent.
  bool uses_arithmetic_unit = false;
  std::vector<LibraryFunction> library_functions{};  ///< The functions that are not the program's own.
};

/// What the debugger needs to know of a RISC-V instruction.
struct Effect {
  /// The `result` of an instruction that writes a double or a long long.
  static constexpr Register a0_and_a1 = 0xFF;

  bool writes(Register target) const { return result == a0_and_a1 ? target == a0 || target == a1 : target == result; }

  Flow flow = Flow::Next;  ///< Next, Call or Return.
  Register result = 0;
};

/// How a RISC-V program lies in a machine.
struct Layout {
  /// Returns the address of the RISC-V instruction that was lowered to the code at a machine's address.
  std::optional<u32> origin_of(u32 address) const;
  /// Returns the machine's address where a RISC-V instruction starts, or where the last one ends.
  std::optional<u32> address_of(u32 origin) const;
  /// Whether the code of a RISC-V instruction starts at a machine's address.
  bool starts_at(u32 address) const;
  /// `origin` must be a result of `origin_of`.
  Effect effect_of(u32 origin) const { return effects[(origin - text_address) / 4]; }

  std::vector<u32> starts{};  ///< The machine's address of each instruction, and one more for the end.
  std::vector<Effect> effects{};
  std::vector<Home> homes{};  ///< Where each of RISC-V's 32 registers is kept.
  u32 link_address = 0;       ///< As from `Lowering::link_address`, or 0.
  u32 end = 0;                ///< The address after all code, where the heap starts.
  std::vector<NarrowAccess> narrow_accesses{};
};

struct Lowered {
  std::string rom;
  Layout layout;
};

/// The program starts with its stack at the top of `memory`. Register gp holds the end of the heap, which is as far as
/// the stack may grow.
Lowered lower(const LinkedProgram& program, const MachineType& type, u32 memory);

}  // namespace curio::lowering
