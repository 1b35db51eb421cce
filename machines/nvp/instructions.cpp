#include "machines/nvp/instructions.hpp"

namespace curio::nvp {

std::string register_name(u8 code) {
  constexpr std::array<const char*, 5> special{"op", "pc", "sp", "fl", "sy"};
  if (!is_scalar(code) && !is_vector(code)) return "";
  if (code >= OP) return special[code - OP];
  if (code >= V0) return fmt::format("v{}", code % 8);
  return fmt::format("{}{}", code >= S0 ? 's' : 'r', code % 8);
}

std::string why_invalid(const Fetched& bytes) {
  const Definition* definition = decoder.definition_of(bytes.data());
  if (definition == nullptr)
    return fmt::format("unknown instruction: type {:#x}, opcode {:#04x}", bytes[0] >> 4, bytes[1]);
  if (definition->first_byte() != bytes[0]) {
    return fmt::format("{} is {} bytes long, not {}", definition->name, definition->length(), bytes[0] & 15);
  }
  size_t wrong = 0;
  while (Definition::accepts(definition->operands[wrong], bytes[2 + wrong])) ++wrong;
  const char kind = definition->operands[wrong];
  std::string_view wanted = "register";
  if (kind == 's') wanted = "scalar register";
  if (kind == 'v') wanted = "vector register";
  return fmt::format("operand {} of {} is {:#04x}, which is not a {}", wrong + 1, definition->name, bytes[2 + wrong],
                     wanted);
}

Instruction decode(const Code& code, Location location) {
  const u32 at = address_of(location);
  const Fetched bytes = fetch(code.memory, at);
  if (!decoder.valid(bytes.data()) || !code.memory.holds(at, bytes[0] & 15)) return {.text = "", .next = at + 1U};

  const Definition& definition = *decoder.definition_of(bytes.data());
  Instruction instruction{.text = std::string(definition.name),
                          .help = definition.help,
                          .size = definition.length(),
                          .next = at + definition.length(),
                          .flow = definition.flow};
  const u8* operand = &bytes[2];
  for (const char kind : definition.operands) {
    if (!Definition::is_word(kind)) {
      instruction.text += " " + register_name(*operand++);
      continue;
    }
    const u32 word = word_at(operand);
    const std::string* name = kind == 'c' ? nullptr : code.name_of(word);
    const char* const prefix = word < 10 ? "" : "0x";
    instruction.text += name != nullptr ? " *" + *name : fmt::format(" {}{:x}", prefix, word);
    if (kind == 'j') instruction.target = word;
    if (kind == 'a') instruction.data = word;
  }
  return instruction;
}

}  // namespace curio::nvp
