// Describes how the library of a machine without a call instruction makes calls out of jumps.
#pragma once

#include <vector>

#include "engine/hardware/machine/machine.hpp"

namespace curio {

/// With a convention, the debugger finds the open calls from the machine's state alone. A `routine` is the address that
/// calls jump to.
struct CallConvention {
  /// Where control can go from an instruction, with a jump's target first. A return and a computed jump go nowhere.
  std::vector<u32> (*successors)(const Region& memory, u32 address) = nullptr;
  /// A routine's return address while it is not on the stack, with the routine at the instruction at `address`.
  u32 (*link)(const Machine& machine, u32 routine, u32 address) = nullptr;

  // The rest is for a library with a stack.
  /// Whether the return address is on the stack after an instruction, given whether it was before.
  bool (*stacks_link)(const Region& memory, u32 routine, u32 address, bool stacked) = nullptr;
  /// Returns every value on the stack that could be an address, from the top.
  std::vector<u32> (*stack)(const Machine& machine) = nullptr;
  /// How many values a routine usually keeps on the stack above its return address.
  int saved_registers = 0;
};

/// The value of a register, which the machine must have.
inline u32 register_of(const Machine& machine, std::string_view name) {
  return static_cast<u32>(machine.state.field(name)->get());
}

}  // namespace curio
