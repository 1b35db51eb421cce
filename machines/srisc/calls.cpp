// The calls of the library "core". The return address comes in r6, `enter` puts it just below the stack and then moves
// r7 past it, and `leave` does the reverse.

#include "machines/srisc/instructions.hpp"

namespace curio::srisc {
namespace {

constexpr u32 stack_top = 0x300000;

u32 word_or_0(const Region& memory, u32 address) {
  return memory.holds(address, 4) ? load<u32>(memory.bytes() + address) : 0;
}

bool moves_stack(u32 word) { return static_cast<Op>(part_of(word, Opcode)) == Op::Add && part_of(word, Rd) == 7; }

/// `load r6, r7, -4`
bool fetches_link(u32 word) {
  return static_cast<Op>(part_of(word, Opcode)) == Op::Load && part_of(word, Rd) == 6 && part_of(word, Rs2) == 7 &&
         sign_extend(word, 17) == -4;
}

}  // namespace

CallConvention call_convention() {
  return {
      .successors = [](const Region& memory, u32 address) { return decode({memory}, address).successors(); },
      .link =
          [](const Machine& machine, u32 /*routine*/, u32 address) {
            const u32 word = word_or_0(machine.memory(), address);
            return moves_stack(word) || fetches_link(word) ? word_or_0(machine.memory(), register_of(machine, "r7") - 4)
                                                           : register_of(machine, "r6");
          },
      .stacks_link =
          [](const Region& memory, u32 /*routine*/, u32 address, bool stacked) {
            return moves_stack(word_or_0(memory, address)) ? !fetches_link(word_or_0(memory, address + 4)) : stacked;
          },
      .stack =
          [](const Machine& machine) {
            constexpr size_t most_words = 4096;
            const u32 top = register_of(machine, "r7");
            std::vector<u32> words;
            for (u32 at = top; at != stack_top && words.size() < most_words; at += 4)
              words.push_back(word_or_0(machine.memory(), at));
            return words;
          },
      .saved_registers = 6,
  };
}

}  // namespace curio::srisc
