// KRAM's assembly syntax, and how its instructions are encoded.

#include <algorithm>

#include "engine/base/text.hpp"
#include "engine/toolchain/assembly/statement.hpp"
#include "machines/kram/instructions.hpp"

namespace curio::kram {
namespace {

/// A name's position, modulo 8, is its code.
constexpr auto spellings = [] {
  std::array<std::string_view, 20> names{"",  "",  "",  "",  "",  "",  "", "", "0", "1",
                                         "2", "3", "4", "5", "6", "7", "", "", "",  "SP"};
  std::ranges::copy(register_names, names.begin());
  return names;
}();

auto registers_by_spelling() {
  auto registers = registers_of(register_names);
  registers["spa"] = "hi(sp)";
  registers["spb"] = "lo(sp)";
  for (size_t index = register_names.size(); index < spellings.size(); ++index) {
    if (!spellings[index].empty())
      registers[lower_case(spellings[index])] = registers.at(lower_case(register_names[index % 8]));
  }
  return registers;
}

bool is_register(Tokens operand) { return operand.size() == 2 && operand[0].is("$"); }
bool register_follows(const Statement& statement) { return is_register(statement.peek()); }

u8 take_register(Statement& statement) {
  constexpr std::string_view what = "a register ($A, $B, $X, $Y, $SP, $SPA, $SPB, $FLG, $PC or $0 to $7)";
  return static_cast<u8>(
      statement.register_choice(what, register_follows(statement) ? spellings : std::span<const std::string_view>()) %
      8);
}

std::string operands_of(const Definition& definition) {
  if (definition.form == Form::Bare) return "";
  if (definition.form == Form::Branch) return "address";
  return definition.form == Form::Memory ? "register, address" : "register, value";
}

void encode(Statement& statement, u32 code) {
  const auto op = static_cast<Op>(code);
  const Form form = definition_of(op).form;
  // Branches and SYSCALL ignore their register, and so does NOT of a value.
  const bool has_register =
      register_follows(statement) || (form >= Form::Memory && (op != Op::Not || !statement.more()));
  const u8 opcode = opcode_of(op) | (has_register ? take_register(statement) : u8{A});

  if (register_follows(statement) && (form != Form::Value || op == Op::Not)) {
    throw SourceError(statement.peek()[0].place(), "'{}' takes no second register{}", definition_of(op).name,
                      form == Form::Bare || op == Op::Not ? "" : "; leave the address out to use X:Y")
        .with_wrong_operand(SourceError::WrongOperand::Register);
  }
  if (form == Form::Bare || (!statement.more() && (form != Form::Value || op == Op::Not))) {
    statement.emit(opcode | register_mode);
  } else if (form != Form::Value) {
    statement.emit(opcode);
    statement.emit({.what = "an address", .units = 2, .bits = 16, .big_endian = true, .most = address_space - 1});
  } else if (register_follows(statement)) {
    statement.emit(opcode | register_mode);
    statement.emit(take_register(statement));
  } else {
    statement.emit(opcode);
    if (!statement.more()) statement.operand("a second register or a value");
    statement.emit(statement.byte_slot());
    if (op == Op::Xor && statement.more()) statement.emit(statement.byte_slot());  // As --quirks runs it.
  }
}

}  // namespace

const Dialect& dialect() {
  static const Dialect syntax{
      .hex_sigils = "#",
      .address_space = address_space,
      .word_units = 2,
      .big_endian = true,
      .data_address = 0x100,
      .mnemonics = mnemonics_of(definitions, operands_of, {{"MOVE", static_cast<u32>(Op::Mov)}}),
      .synonyms = {{".bytes", ".byte"}},
      .registers = registers_by_spelling(),
      .register_sigils = "$",
      .registers_need_sigil = true,
      .instruction_pairs = {{"poke", "store", "with the address first"}},
      .load_constant_mnemonic = "MOV",
      .load_variable_mnemonic = "PEEK",
      .encode = encode,
      .is_register = is_register,
  };
  return syntax;
}

}  // namespace curio::kram
