#include "machines/srisc/instructions.hpp"

#include "engine/base/text.hpp"

namespace curio::srisc {
namespace {

/// The target of the jump at `at`: its label if it has one, or else a distance or an address.
std::string target_text(const Code& code, u32 at, u32 target) {
  if (const std::string* name = code.name_of(target)) return *name;
  const auto distance = static_cast<i32>(target - at);
  if (distance == 0) return "$";
  if (code.as_source) return fmt::format("$ {} {}", distance < 0 ? '-' : '+', std::abs(distance));
  return fmt::format("{:#x}", target);
}

}  // namespace

Instruction decode(const Code& code, Location location) {
  const u32 at = address_of(location);
  if (!code.memory.holds(at, 4)) return {.text = "", .next = at + 1U};
  const auto word = load<u32>(code.memory.bytes() + at);
  const Definition& definition = definition_of(word);
  if (definition.name.empty()) return {.text = "", .size = 4, .next = at + 4U};

  Instruction instruction{.text = "",
                          .help = definition.help,
                          .size = 4,
                          .next = at + 4U,
                          .flow = definition.flow,
                          .exact = stray_bits(word) == 0};
  const u32 immediate = definition.immediate_part();
  u32 registers = definition.parts & ~immediate;
  if (static_cast<Op>(part_of(word, Opcode)) == Op::Not && (code.quirks || (word & Rs1) != 0)) {
    registers |= Rs1;
    instruction.exact = (stray_bits(word) & ~Rs1) == 0;
  }
  std::vector<std::string> operands;
  for (const u32 part : {Rd, Rs1, Rs2}) {
    if ((registers & part) != 0) operands.push_back(fmt::format("r{}", part_of(word, part)));
  }
  if (definition.relative()) {
    const u32 target = at + 4 + static_cast<u32>(sign_extend(word, 17));
    operands.push_back(target_text(code, at, target));
    instruction.target = target;
  } else if (immediate == Immediate16) {
    operands.push_back(fmt::format("{:#x}", word & immediate));
  } else if (immediate != 0) {
    const i32 value = sign_extend(word, std::popcount(immediate));
    operands.push_back(value < 256 ? std::to_string(value) : fmt::format("{:#x}", value));
  }
  instruction.text = fmt::format("{} {}", definition.name, join(operands, ", "));
  return instruction;
}

}  // namespace curio::srisc
