#include "machines/316/instructions.hpp"

namespace curio::m316 {
namespace {

/// A label is written with the pointer that it stands for, except when it names data.
std::string operand_text(const Code& code, Op op, u16 operand) {
  if (op >= Op::Andr && operand <= 1) return std::to_string(operand);
  const std::string* name = nullptr;
  if (op == Op::Ldr || op == Op::Str || op == Op::Jz3) name = code.name_of(operand);
  if (const u32 index = static_cast<u16>(-operand) / operand_bits; op == Op::Jz16 && operand % operand_bits == 0) {
    name = code.name_of(index * opcode_bits);
  }
  if (name == nullptr) return fmt::format("{:04X}", operand);
  if (op == Op::Jz3) return fmt::format("@{}.3", *name);
  if (op == Op::Jz16) return fmt::format("@{}.16", *name);
  return "@" + *name;
}

}  // namespace

Instruction decode(const Code& code, Location location) {
  const Pointers here = Pointers::at(location);
  const Pointers next = here.advanced();
  const Op op = opcode_at(code.memory.bytes(), here.p3);
  const u16 operand = operand_at(code.memory.bytes(), here);
  const Definition& definition = definitions[static_cast<size_t>(op)];

  Instruction instruction{.text = std::string(definition.name),
                          .help = definition.help,
                          .size = opcode_bits,
                          .next = next.location(),
                          .flow = op == Op::Jz3 || op == Op::Jz16 ? Flow::Branch : Flow::Next};
  if (op != Op::Nop || operand != 0) instruction.text += " " + operand_text(code, op, operand);
  if (op == Op::Jz3) instruction.target = Pointers{operand, next.p16}.location();
  if (op == Op::Jz16) instruction.target = Pointers{next.p3, operand}.location();
  if (op == Op::Ldr || op == Op::Str) instruction.data = operand;
  return instruction;
}

InstructionStreams streams() {
  return {
      .heading = "P3   op   P16  operand",
      .describe =
          [](const Region& memory, Location location) {
            const Pointers here = Pointers::at(location);
            return fmt::format("{:04X} {:03b}  {:04X} {:04X}   ", here.p3,
                               static_cast<int>(opcode_at(memory.bytes(), here.p3)), here.p16,
                               operand_at(memory.bytes(), here));
          },
      .locate = [](u32 address) { return Pointers::paired(address).location(); },
      .before =
          [](Location location) {
            const Pointers here = Pointers::at(location);
            return here.p3 < opcode_bits
                       ? location
                       : Pointers{static_cast<u16>(here.p3 - opcode_bits), static_cast<u16>(here.p16 + operand_bits)}
                             .location();
          },
  };
}

}  // namespace curio::m316
