// The calls of the library "call". The return address comes in X:Y, and the routine writes it into the JMP just before
// its first instruction. push_return and pop_return, from "stack", move it to the stack and back.

#include "machines/kram/instructions.hpp"

namespace curio::kram {
namespace {

u32 byte_or_0(const Region& memory, u32 address) { return address < memory.size() ? memory.unit(address) : 0; }
u32 word_or_0(const Region& memory, u32 address) {
  return byte_or_0(memory, address) << 8 | byte_or_0(memory, address + 1);
}

bool accesses(const Region& memory, u32 address, Op op, Register own, u32 data) {
  return byte_or_0(memory, address) == (opcode_of(op) | u32{own}) && word_or_0(memory, address + 1) == data;
}

bool is_return(const Region& memory, u32 address) { return accesses(memory, address + 3, Op::Poke, X, address + 1); }

// Control never runs into a routine from above, so what stands there is a SYSCALL that halts.
std::vector<u32> successors(const Region& memory, u32 address) {
  if (is_return(memory, address)) return {};
  Instruction instruction = decode({memory}, address);
  if (is_return(memory, address_of(instruction.next))) instruction.flow = Flow::Jump;
  return instruction.successors();
}

u32 link(const Machine& machine, u32 routine, u32 address) {
  constexpr u32 two_pokes = 6;
  return address - routine < two_pokes ? register_of(machine, "x") << 8 | register_of(machine, "y")
                                       : word_or_0(machine.memory(), routine - 2);
}

// The instruction that counts is the one that moves SP over the address's low byte.
bool stacks_link(const Region& memory, u32 routine, u32 address, bool stacked) {
  constexpr u32 from_peek = 12;
  constexpr u32 to_poke = 9;
  return stacked ? !accesses(memory, address + to_poke, Op::Poke, B, routine - 1)
                 : accesses(memory, address - from_peek, Op::Peek, B, routine - 1);
}

// The stack lies within one page, and grows upwards.
std::vector<u32> stack(const Machine& machine) {
  std::vector<u32> words;
  for (u32 end = register_of(machine, "sp"); end % 256 >= 2; --end)
    words.push_back(word_or_0(machine.memory(), end - 2));
  return words;
}

}  // namespace

CallConvention call_convention() { return {successors, link, stacks_link, stack}; }

}  // namespace curio::kram
