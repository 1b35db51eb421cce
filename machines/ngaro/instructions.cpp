#include "machines/ngaro/instructions.hpp"

namespace curio::ngaro {

Instruction decode(const Revision& revision, const Code& code, Location location) {
  const u32 at = address_of(location);
  const Op op = at < code.memory.size() ? op_of(static_cast<i32>(code.memory.unit(at)), revision) : Op::Unsupported;
  const Definition& definition = definition_of(op);
  const u32 size = definition.has_operand ? 2 : 1;
  if (op == Op::Unsupported || !code.memory.holds(at, size)) return {.text = "", .next = at + 1U};

  Instruction instruction{.text = std::string(definition.name),
                          .help = definition.help,
                          .size = size,
                          .next = at + size,
                          .flow = definition.flow};
  if (!definition.has_operand && op != Op::ImplicitCall) return instruction;

  const u32 operand = code.memory.unit(at + size - 1);
  if (op != Op::Lit) {
    instruction.target = operand;
  } else if (code.memory.holds(at, 3)) {
    // A literal is an address if the next instruction uses it as one.
    const Op user = op_of(static_cast<i32>(code.memory.unit(at + 2)), revision);
    if (user == Op::Fetch || user == Op::Store) instruction.data = operand;
  }
  const std::string* name = instruction.target || instruction.data ? code.name_of(operand) : nullptr;
  instruction.text += " " + (name != nullptr ? *name : std::to_string(static_cast<i32>(operand)));
  return instruction;
}

}  // namespace curio::ngaro
