#pragma once

#include "engine/toolchain/lowering/lowering.hpp"

namespace curio::lowering {

/// A program for RV32IM, as the linker has laid it out from `text_address` on.
struct LinkedProgram {
  std::string bytes{};  ///< The instructions, and then the data.
  u32 text_size = 0;
  u32 end = 0;  ///< The address after the variables that start as 0.
  u32 entry = text_address;
  u32 ending = 0;             ///< The address of the runtime's `curio_ending`.
  bool checks_reads = false;  ///< Whether reading through a null pointer stops it, as writing does.
};

/// What the debugger needs to know of a RISC-V instruction.
struct Effect {
  Flow flow = Flow::Next;  ///< Or Call or Return.
  Register result = 0;
};

/// How a RISC-V program lies in a machine.
struct Layout {
  /// The RISC-V instruction that the machine's at an address is part of.
  std::optional<u32> origin_of(u32 address) const;
  /// Where a RISC-V instruction starts in the machine, or where the last one ends.
  std::optional<u32> address_of(u32 origin) const;
  bool starts_at(u32 address) const;
  /// For a result of `origin_of`.
  Effect effect_of(u32 origin) const { return effects[(origin - text_address) / 4]; }

  std::vector<u32> starts{};  ///< For each instruction, and one more for the end.
  std::vector<Effect> effects{};
  std::vector<Home> homes{};  ///< Of RISC-V's 32 registers.
  u32 link_address = 0;       ///< As from `Lowering::link_address`, or 0.
  u32 end = 0;                ///< After all code. The heap starts here.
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
