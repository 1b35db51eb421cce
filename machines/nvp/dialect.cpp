// NVP's assembly syntax, and how its instructions are encoded.

#include "engine/toolchain/assembly/statement.hpp"
#include "machines/nvp/instructions.hpp"

namespace curio::nvp {
namespace {

constexpr u32 vector_directive = 100;

/// Returns the names of the registers that an operand of a kind accepts, by their codes.
std::array<std::string_view, RegisterEnd> registers_for(char kind) {
  static const auto names = [] {
    std::array<std::string, RegisterEnd> all;
    for (u8 code = 0; code < RegisterEnd; ++code) all[code] = register_name(code);
    return all;
  }();
  std::array<std::string_view, RegisterEnd> allowed;
  for (u8 code = R0; code < RegisterEnd; ++code) {
    if (Definition::accepts(kind, code)) allowed[code] = names[code];
  }
  return allowed;
}

constexpr std::string_view register_sigils = "&@";

u8 take_register(Statement& statement, char kind) {
  std::string_view what = "a register";
  if (kind == 's') what = "a scalar register (r0-r7, s0-s7, op, pc, sp, fl or sy)";
  if (kind == 'v') what = "a vector register (v0-v7)";
  return static_cast<u8>(statement.register_choice(what, registers_for(kind)));
}

std::string_view name_of_operand(char kind) {
  switch (kind) {
    case 's': return "scalar";
    case 'v': return "vector";
    case 'r': return "register";
    case 'c': return "constant";
    default: return "address";
  }
}

std::string operands_of(const Definition& definition) {
  std::vector<std::string> names;
  for (const char kind : definition.operands) names.emplace_back(name_of_operand(kind));
  return join(names, ", ");
}

void encode(Statement& statement, u32 code) {
  Slot word = statement.word_slot();
  if (code == vector_directive) {
    for (u32 lane = 0; lane == 0 || (lane < lane_count && statement.more()); ++lane) statement.emit(word);
    return;
  }
  const Definition& definition = definitions[code];
  statement.emit(definition.first_byte());
  statement.emit(static_cast<u8>(definition.op));
  for (const char kind : definition.operands) {
    word.what = kind == 'c' ? "a constant" : "an address";
    if (Definition::is_word(kind)) {
      statement.emit(word);
    } else {
      statement.emit(take_register(statement, kind));
    }
  }
}

}  // namespace

const Dialect& dialect() {
  static const Dialect syntax{
      .hex = true,
      .name_sigils = "*",
      .hex_sigils = "#$",
      .address_space = largest_memory,
      .word_units = 4,
      .big_endian = true,
      .mnemonics =
          mnemonics_of(definitions, operands_of, {{".vdata", vector_directive, "One to eight words.", "value..."}}),
      .synonyms = {{".data", ".word"}, {".start", ".org"}},
      .registers = registers_of(registers_for('r')),
      .register_sigils = register_sigils,
      .instruction_pairs = {{"adds", "addc"},
                            {"subs", "subc"},
                            {"muls", "mulc"},
                            {"divs", "divc"},
                            {"mods", "modc"},
                            {"and", "andc"},
                            {"stores", "storec"},
                            {"rloads", "loads"},
                            {"rstores", "stores"},
                            {"rloadv", "loadv"},
                            {"rstorev", "storev"},
                            {"jmpr", "jmp"},
                            {"cjmpr", "cjmp"},
                            {"moves", "loadc", "with the operands swapped"},
                            {"broadcast", "loadcv"},
                            {"jump_eq", "jump_eqc"},
                            {"jump_ne", "jump_nec"},
                            {"jump_lt", "jump_ltc"},
                            {"jump_le", "jump_lec"},
                            {"jump_gt", "jump_gtc"},
                            {"jump_ge", "jump_gec"},
                            {"eqs", "jump_eqc", "which compares and jumps"},
                            {"lts", "jump_ltc", "which compares and jumps"},
                            {"gts", "jump_gtc", "which compares and jumps"}},
      .load_constant_mnemonic = "loadc",
      .load_variable_mnemonic = "loads",
      .encode = encode,
      .is_register =
          [](Tokens operand) { return Statement::find(operand, registers_for('s'), register_sigils).has_value(); },
  };
  return syntax;
}

}  // namespace curio::nvp
