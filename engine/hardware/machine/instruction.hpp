// A decoded instruction, as the disassembler and the debugger see it, and the location that names one.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "engine/hardware/machine/region.hpp"

namespace curio {

/// Where a machine is in its program. The low half is the address of the instruction. A machine that needs more than
/// that to find an instruction, such as a second pointer, keeps it in the high half.
using Location = u64;

constexpr u32 address_of(Location location) { return static_cast<u32>(location); }

/// Labels by address.
using Labels = std::map<u32, std::string>;

/// How control leaves an instruction.
enum class Flow : u8 {
  Next,
  Branch,  ///< To the target or to the next instruction.
  Jump,
  Call,
  Return,
  ReturnOrNext,
  End,  ///< It halts or faults.
};

/// An instruction as people read it.
struct Instruction {
  std::string text;  ///< In the machine's assembly syntax. Empty if the memory there holds no instruction.
  std::string_view help{};
  u32 size = 1;  ///< In the memory's units.
  Location next = 0;
  Flow flow = Flow::End;
  std::optional<Location> target{};  ///< Where the instruction jumps, if it alone says so.
  std::optional<u32> data{};         ///< The address that the instruction reads or writes, if it alone says so.
  bool exact = true;                 ///< Whether `text` assembles to these very bits.

  bool valid() const { return !text.empty(); }
  /// The addresses that the instruction can lead to by itself, with its target first.
  std::vector<u32> successors() const {
    std::vector<u32> addresses;
    if (target) addresses.push_back(address_of(*target));
    if (flow != Flow::Jump && flow != Flow::Return && flow != Flow::End) addresses.push_back(address_of(next));
    return addresses;
  }
};

/// What a decoder reads.
struct Code {
  const Region& memory;
  bool quirks = false;
  const Labels* labels = nullptr;
  bool as_source = false;  ///< Whether the text is for the assembler, which must find nothing to warn of.

  /// Returns the label at an address, or null if it has none.
  const std::string* name_of(u32 address) const {
    if (labels == nullptr) return nullptr;
    const auto found = labels->find(address);
    return found == labels->end() ? nullptr : &found->second;
  }
};

}  // namespace curio
