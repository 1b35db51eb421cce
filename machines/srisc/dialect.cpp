// SimpleRISC's assembly syntax, and how its instructions are encoded.

#include "engine/toolchain/assembly/directives.hpp"
#include "machines/srisc/instructions.hpp"

namespace curio::srisc {
namespace {

constexpr u32 half_directive = 100;
constexpr std::array<std::string_view, 8> register_names{"r0", "r1", "r2", "r3", "r4", "r5", "r6", "r7"};

/// Skips the `%include` of the NASM macros from which the machine's author gets the mnemonics. Here they are built in.
bool take_nasm_include(Statement& statement) {
  const Tokens tokens = statement.rest;
  return tokens.size() == 3 && tokens[0].is("%") && tokens[2].kind == Token::Kind::Quoted &&
         tokens[2].text.substr(0, tokens[2].text.size() - 1).ends_with("simple_risc.inc");
}

/// The document writes a jump's target as a distance, so a bare number is more likely that than an address.
void warn_of_bare_target(Statement& statement) {
  const Tokens target = statement.peek();
  const auto is_named = [](const Token& token) {
    return token.is("$") || (token.is_word() && (token.text[0] < '0' || token.text[0] > '9'));
  };
  if (target.empty() || std::ranges::any_of(target, is_named)) return;
  const i64 distance = i64{static_cast<i32>(statement.symbols.value(statement.value(target)))} + 4;
  statement.symbols.warn(SourceError(place_of(target),
                                     "{} is taken as an address, not as an offset from the next instruction; for "
                                     "the offset write '$ {} {}', and for an address a label or a constant's name",
                                     excerpt(text_of(target)), distance < 0 ? '-' : '+', std::abs(distance)));
}

std::string operands_of(const Definition& definition) {
  const u32 immediate = definition.immediate_part();
  std::vector<std::string> names;
  for (const u32 part : {Rd, Rs1, Rs2}) {
    if ((definition.parts & ~immediate & part) != 0) names.emplace_back("register");
  }
  if (immediate != 0) {
    const char* const number = immediate == Immediate17 ? "offset" : "value";
    names.emplace_back(definition.relative() ? "address" : number);
  }
  return join(names, ", ");
}

void encode(Statement& statement, u32 code) {
  if (code == half_directive) return emit_list(statement, Slot::of("16 bits", 2, 16));
  const Definition& definition = definitions[code];
  const u32 immediate = definition.immediate_part();
  u32 word = code << std::countr_zero(u32{Opcode});
  for (const u32 part : {Rd, Rs1, Rs2}) {
    const bool wanted = (definition.parts & ~immediate & part) != 0 ||
                        (static_cast<Op>(code) == Op::Not && part == Rs1 && statement.more());
    if (wanted)
      word |= static_cast<u32>(statement.register_choice("a register (r0-r7)", register_names))
              << std::countr_zero(part);
  }
  if (immediate == 0) return statement.output.put(statement.output.advance(4), 4, false, word);

  Slot slot = Slot::of("a 16-bit value", 4, std::popcount(immediate));
  slot.fixed = word;
  if (immediate != Immediate16) {
    slot.what = immediate == Immediate23 ? "a 23-bit value" : "an offset";
    if (definition.relative()) slot.what = "a jump's offset";
    slot.most /= 2;
    slot.origin = definition.relative() ? statement.output.here() + 4 : 0;
  }
  if (definition.relative()) warn_of_bare_target(statement);
  statement.emit(slot);
}

}  // namespace

const Dialect& dialect() {
  static const Dialect syntax{
      .separator = Separator::Comma,
      .address_space = largest_memory,
      .word_units = 4,
      .mnemonics = mnemonics_of(
          definitions, operands_of,
          {{"loadl", static_cast<u32>(Op::Load)}, {".half", half_directive, "Values of 16 bits.", "value..."}}),
      .synonyms = {{"db", ".byte"}, {"dd", ".word"}, {"%include", ".include"}},
      .registers = registers_of(register_names),
      .instruction_pairs = {{"add", "addi"},
                            {"sub", "addi", "with the number negated"},
                            {"and", "andi"},
                            {"move", "loadi"},
                            {"call", "gosub"},
                            {"put", "puti"},
                            {"load", "get", "which has no offset"},
                            {"store", "put", "which has no offset"},
                            {"if_eq", "if_eqi"},
                            {"if_ne", "if_nei"},
                            {"if_lt", "if_lti"},
                            {"if_le", "if_lei"},
                            {"if_gt", "if_gti"},
                            {"if_ge", "if_gei"},
                            {"cmp", "if_eqi", "or one like it, to compare and jump"}},
      .load_constant_mnemonic = "loadi",
      .load_variable_mnemonic = "get",
      .encode = encode,
      .is_register = [](Tokens operand) { return Statement::find(operand, register_names).has_value(); },
      .take_line = take_nasm_include,
  };
  return syntax;
}

}  // namespace curio::srisc
