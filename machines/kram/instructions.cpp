#include "machines/kram/instructions.hpp"

namespace curio::kram {

Instruction decode(const Code& code, Location location) {
  const u32 at = address_of(location);
  if (at >= code.memory.size()) return {.text = "", .next = at + 1U};
  const auto byte = [&](u32 offset) { return code.memory.bytes()[(at + offset) % address_space]; };
  const u8 opcode = byte(0);
  const u32 length = length_of(opcode, code.quirks);
  if (length == 0 || !code.memory.holds(at, length)) return {.text = "", .next = at + 1U};

  const Op op = op_of(opcode);
  const Definition& definition = definition_of(op);
  const u8 own = opcode & register_bits;
  const bool immediate = (opcode & register_mode) == 0;
  Instruction instruction{.text = std::string(definition.name),
                          .help = definition.help,
                          .size = length,
                          .next = at + length,
                          .flow = Flow::Next};

  // A branch ignores its register, so it is written only when its bits are not the usual zeros.
  if (definition.form >= Form::Memory || own != A) instruction.text += fmt::format(" ${}", register_names[own]);
  if (definition.form == Form::Value) {
    const bool names_register = !immediate && (op != Op::Xor || !code.quirks);
    for (u32 i = 1; i < length; ++i) {
      instruction.text += names_register ? fmt::format(" ${}", register_names[byte(i) & register_bits])
                                         : fmt::format(" #{:02x}", byte(i));
      if (!immediate && (!names_register || byte(i) > register_bits)) instruction.exact = false;
    }
  } else if (immediate) {
    const auto address = static_cast<u32>(byte(1) << 8 | byte(2));
    const std::string* name = code.name_of(address);
    instruction.text += name != nullptr ? " " + *name : fmt::format(" #{:04x}", address);
    if (definition.form == Form::Branch) instruction.target = address;
    if (definition.form == Form::Memory) instruction.data = address;
  }
  if (definition.form == Form::Branch) instruction.flow = op == Op::Jmp ? Flow::Jump : Flow::Branch;
  if (own == Pc && (op == Op::Mov || op == Op::Peek)) instruction.flow = Flow::Jump;
  return instruction;
}

}  // namespace curio::kram
