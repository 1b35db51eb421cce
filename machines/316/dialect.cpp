// The 316's assembly syntax, and its own disassembler, since an opcode and its operand lie apart in memory.

#include "engine/base/text.hpp"
#include "engine/toolchain/assembly/limits.hpp"
#include "engine/toolchain/assembly/statement.hpp"
#include "machines/316/instructions.hpp"

namespace curio::m316 {
namespace {

constexpr u32 bits_directive = 100;
constexpr u32 number_directive = 101;
constexpr u32 most_instructions = memory_bits / operand_bits;

constexpr u32 operand_address(u32 index) { return memory_bits - operand_bits * (index + 1); }

void emit_bits(Statement& statement) {
  if (!statement.more()) statement.operand("bits");
  for (const Token& token : std::exchange(statement.rest, {})) {
    if (const size_t wrong = token.text.find_first_not_of("01_"); wrong != std::string_view::npos) {
      throw SourceError({&token.text[wrong], 1}, "expected a bit, 0 or 1");
    }
    for (const char bit : token.text) {
      if (bit != '_') statement.emit(bit == '1' ? 1 : 0);
    }
  }
}

/// Takes a line of the form `ADDRESS: bits`, which leaves the place of the next instruction as it is.
bool take_bits_line(Statement& statement) {
  const Tokens tokens = statement.rest;
  if (tokens.size() < 3 || !tokens[0].is_word() || !tokens[1].is(":") || tokens[2].text[0] > '9' ||
      tokens[2].text[0] < '0')
    return false;
  const std::optional<i64> address = number_in(tokens[0], true);
  if (!address) return false;
  if (*address >= memory_bits) throw SourceError(tokens[0].place(), "the address is beyond memory, which ends at FFFF");
  statement.begin(2, Separator::Space);
  u32& here = statement.output.here();
  const u32 resume = std::exchange(here, static_cast<u32>(*address));
  try {
    emit_bits(statement);
  } catch (const SourceError&) {
    here = resume;
    throw;
  }
  here = resume;
  return true;
}

void encode(Statement& statement, u32 code) {
  Output& output = statement.output;
  if (code == bits_directive) return emit_bits(statement);
  if (code == number_directive) {
    const auto width = static_cast<u32>(statement.known("a width", 1, 32));
    do statement.emit(Slot::of("that width", width, static_cast<int>(width)));
    while (statement.more());
    return;
  }

  const u32 index = output.here() / opcode_bits;
  if (output.section != 0) throw SourceError(statement.place(), "instructions belong in '.text', not in '.data'");
  if (output.here() % opcode_bits != 0 || index >= most_instructions) {
    throw SourceError(statement.place(),
                      "an opcode must lie at a multiple of 3 below 3000 hex; put data after '.data'");
  }
  if (operand_address(index) == poll_address && output.is_allocated(poll_address)) {
    throw assembly_limits::Exceeded(
        SourceError(statement.place(),
                    "only {} instructions fit beside the keypad, whose bits would be this one's operand", index));
  }
  output.put(output.advance(opcode_bits), opcode_bits, false, code);
  output.current.code = false;  // Breakpoints belong on the opcode.
  output.allocate(operand_address(index), operand_bits);
  if (static_cast<Op>(code) == Op::Nop && !statement.more()) return;
  const Slot slot{
      .what = "an operand", .units = operand_bits, .bits = operand_bits, .big_endian = true, .most = 0xFFFF};
  output.put(operand_address(index), slot, statement.value(statement.operand(slot.what)));
}

std::string operands_of(const Definition& definition) {
  return definition.help.find("address") != std::string_view::npos ? "address" : "operand";
}

i64 pointer_at(Place place, u32 suffix, i64 label) {
  if (suffix != opcode_bits && suffix != operand_bits) throw SourceError(place, "expected '.3' or '.16'");
  if (suffix == opcode_bits) return label;
  if (label < 0 || label % opcode_bits != 0 || label / opcode_bits >= most_instructions) {
    throw SourceError(place, "only the label of an instruction can go here, not one of data");
  }
  return static_cast<u16>(-label / opcode_bits * operand_bits);
}

bool any_set(const Region& memory, u32 first, u32 count) {
  return std::any_of(memory.bytes() + first, memory.bytes() + first + count, [](u8 bit) { return bit != 0; });
}

/// Counts the instructions before the first long stretch of blank ones, but never those whose
/// operands are the keypad's bits.
u32 instruction_count(const Region& memory) {
  constexpr u32 longest_blank = 16;
  u32 count = 0;
  for (u32 index = 0; index < count + longest_blank && operand_address(index) > poll_address; ++index) {
    if (any_set(memory, operand_address(index), operand_bits) || any_set(memory, index * opcode_bits, opcode_bits))
      count = index + 1;
  }
  return count;
}

std::string disassemble_pairs(const Region& memory, u32 size) {
  const u32 count = size == memory_bits ? instruction_count(memory) : 0;
  const auto location = [](u32 index) { return Pointers::paired(index * opcode_bits).location(); };
  Labels names;
  for (u32 index = 0; index < count; ++index) {
    const Pointers pointers = Pointers::at(location(index));
    const Op op = opcode_at(memory.bytes(), pointers.p3);
    const u16 operand = operand_at(memory.bytes(), pointers);
    const u32 scale = op == Op::Jz3 ? opcode_bits : operand_bits;
    const u32 distance = op == Op::Jz3 ? operand : static_cast<u16>(-operand);
    if ((op == Op::Jz3 || op == Op::Jz16) && distance % scale == 0 && distance / scale < count) {
      names[distance / scale * opcode_bits] = fmt::format("i{}", distance / scale);
    }
  }

  std::string text = size == memory_bits && count > 0 ? "" : fmt::format("        .size {:#x}\n", size);
  for (u32 index = 0; index < count; ++index) {
    const auto name = names.find(index * opcode_bits);
    text += fmt::format("{:8}{}\n", name == names.end() ? "" : "@" + name->second + ":",
                        decode({.memory = memory, .labels = &names}, location(index)).text);
  }
  constexpr u32 line_bits = 64;
  const u32 end = std::min(size, memory_bits - count * operand_bits);
  for (u32 first = count * opcode_bits; first < end; first += line_bits - first % line_bits) {
    std::string bits;
    for (u32 at = first; at < std::min(end, first + line_bits - first % line_bits); ++at)
      bits += memory.unit(at) != 0 ? '1' : '0';
    bits.erase(bits.find_last_of('1') + 1);
    if (!bits.empty()) text += fmt::format("{:04X}:   {}\n", first, bits);
  }
  return text;
}

}  // namespace

const Dialect& dialect() {
  static const Dialect syntax{
      .hex = true,
      .name_sigils = "@",
      .address_space = memory_bits,
      .word_units = 16,
      .least_size = memory_bits,
      .data_address = 0x2000,
      .mnemonics = mnemonics_of(
          definitions, operands_of,
          {{".bits", bits_directive, "Bits, in the order written.", "bits..."},
           {".number", number_directive, "Numbers of 1 to 32 bits, lowest bit first.", "width, value..."}}),
      .encode = encode,
      .take_line = take_bits_line,
      .apply_suffix = pointer_at,
      .disassemble = disassemble_pairs,
  };
  return syntax;
}

}  // namespace curio::m316
