// The calls of the library "calls". The caller writes the P16 of its own landing into the operand of the routine's
// first instruction. A jump is a JZ16 and a JZ3, and arrives just after the landing that the JZ16 names.

#include "machines/316/instructions.hpp"

namespace curio::m316 {
namespace {

/// The opcode after the instruction at which P16 has this value.
u32 opcode_after(u16 p16) { return (static_cast<u16>(-p16) / u32{operand_bits} + 1) * opcode_bits; }

std::vector<u32> successors(const Region& memory, u32 address) {
  const auto op = [&](u32 back) { return opcode_at(memory.bytes(), static_cast<u16>(address - back * opcode_bits)); };
  const auto operand = [&](u32 back) {
    return operand_at(memory.bytes(), Pointers::paired(address - back * opcode_bits));
  };
  const u32 next = address + opcode_bits;
  if (op(0) != Op::Jz3) return {next};
  if (op(1) != Op::Jz16) return {operand(0), next};
  if (op(2) == Op::Jz16) return {};
  if (op(2) == Op::Andr && operand(2) % 2 == 0) return {opcode_after(operand(1))};
  return {opcode_after(operand(1)), next};
}

u32 link(const Machine& machine, u32 routine, u32 /*address*/) {
  return opcode_after(operand_at(machine.memory().bytes(), Pointers::paired(routine)));
}

}  // namespace

CallConvention call_convention() { return {successors, link}; }

}  // namespace curio::m316
