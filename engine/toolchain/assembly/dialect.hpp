// What a machine tells the assembler about its syntax: mnemonics, registers, sigils and how to encode an instruction.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "engine/base/text.hpp"
#include "engine/hardware/machine/instruction.hpp"
#include "engine/toolchain/syntax/token.hpp"

namespace curio {

class Statement;

/// What separates operands. A comma always does.
enum class Separator : u8 {
  Comma,
  Space,  ///< White space too, except around an operator: `a - b` is one operand and `a -b` is two.
  Word,   ///< Any white space outside brackets. A line may then hold several instructions.
};

struct Mnemonic {
  std::string_view name;
  u32 code = 0;  ///< The number that `Dialect::encode` is given for it.
  std::string_view help{};
  std::string operands{};  ///< A word or two for each operand, with commas between them.
};

/// Two instructions or library macros that do the same, one with a register and the other with a constant or a label.
struct InstructionPair {
  std::string_view with_register;
  std::string_view with_constant;
  /// How else the two differ, as in "with the number negated". It is usually empty.
  std::string_view difference{};
};

/// The assembler's back end for one machine. Each machine fills one in, in its dialect.cpp.
struct Dialect {
  Separator separator = Separator::Space;
  bool hex = false;                ///< Whether plain numbers are hex.
  std::string_view name_sigils{};  ///< Signs that may stand before a name, and make it one even if it could be hex.
  std::string_view hex_sigils{};   ///< Signs that may stand before a value, and make plain digits hex.
  std::string_view odd_word{};     ///< A mnemonic that the usual rules would split into tokens, such as Ngaro's `0;`.

  u32 address_space = 0;  ///< In the machine's units.
  u32 word_units = 1;
  bool big_endian = false;
  u32 least_size = 0;                 ///< A ROM has at least this many units, unless `.size` says otherwise.
  std::optional<u32> data_address{};  ///< If set, `.text` and `.data` choose between two sections.

  /// Instructions, and directives that only this machine has.
  std::vector<Mnemonic> mnemonics{};
  /// The machine's own spellings of the common directives.
  std::vector<std::pair<std::string_view, std::string_view>> synonyms{};

  /// Each way to write a register, in lower case and without a sigil, and its name in the machine's state. A part of
  /// a register there is hi(NAME) or lo(NAME).
  std::map<std::string, std::string, std::less<>> registers{};
  std::string_view register_sigils{};
  bool registers_need_sigil = false;
  /// Error messages suggest these: the other instruction of a pair, and those that load a register.
  std::vector<InstructionPair> instruction_pairs{};
  std::string_view load_constant_mnemonic{};
  std::string_view load_variable_mnemonic{};

  /// Reads an instruction's operands and emits it.
  void (*encode)(Statement& statement, u32 code) = nullptr;
  /// Whether an operand names a register, for the function `is_register`.
  bool (*is_register)(Tokens operand) = nullptr;
  /// Takes a line of a form that only this machine has, and says whether it did.
  bool (*take_line)(Statement& statement) = nullptr;
  /// Returns warnings about what the machine's document would read in another way, in the text of a file.
  std::vector<SourceError> (*find_warnings)(std::string_view source) = nullptr;
  /// Returns the value of `value.suffix`.
  i64 (*apply_suffix)(Place place, u32 suffix, i64 value) = nullptr;
  /// For a machine that loads cells in either byte order: whether this ROM's are big-endian.
  bool (*is_reversed)(std::string_view rom) = nullptr;
  /// Replaces the common disassembler, for a machine whose instructions do not lie in one piece.
  std::string (*disassemble)(const Region& memory, u32 size) = nullptr;

  /// Returns the name in the machine's state of the register that an operand stands for, or null if it is no register.
  const std::string* register_in(Tokens operand) const {
    const bool has_sigil = operand.size() == 2 && operand[0].is_one_of(register_sigils);
    if (!has_sigil && (operand.size() != 1 || registers_need_sigil)) return nullptr;
    const auto found = registers.find(lower_case(operand.back().text));
    return found == registers.end() ? nullptr : &found->second;
  }
};

/// Builds `Dialect::registers` from names as the machine's state has them. Empty names are left out.
std::map<std::string, std::string, std::less<>> registers_of(const auto& names) {
  std::map<std::string, std::string, std::less<>> registers;
  for (const std::string_view name : names) {
    if (!name.empty()) registers.emplace(lower_case(name), lower_case(name));
  }
  return registers;
}

/// Returns the `extras`, and a mnemonic for each named entry of an instruction table, with its index as the code. An
/// extra whose code is such an index is another name for that entry.
std::vector<Mnemonic> mnemonics_of(const auto& definitions, const auto& operands_of,
                                   std::vector<Mnemonic> extras = {}) {
  for (u32 index = 0; index < definitions.size(); ++index) {
    if (!definitions[index].name.empty()) extras.push_back({definitions[index].name, index});
  }
  for (Mnemonic& mnemonic : extras) {
    if (mnemonic.code >= definitions.size()) continue;
    mnemonic.help = definitions[mnemonic.code].help;
    mnemonic.operands = operands_of(definitions[mnemonic.code]);
  }
  return extras;
}

}  // namespace curio
