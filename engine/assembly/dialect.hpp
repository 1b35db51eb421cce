#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "engine/language/token.hpp"
#include "engine/machine/instruction.hpp"

namespace curio {

class Statement;

/// What stands between operands. A comma always does.
enum class Separator : u8 {
  Comma,
  Space,  ///< White space too, except around an operator: `a - b` is one operand and `a -b` is two.
  Word,   ///< Any white space outside brackets. A line may then hold several instructions.
};

struct Mnemonic {
  std::string_view name;
  u32 code = 0;  ///< For `Dialect::encode`.
};

/// A machine's assembly syntax: the assembler's back end.
struct Dialect {
  Separator separator = Separator::Space;
  bool hex = false;                ///< Whether plain numbers are hex.
  std::string_view name_sigils{};  ///< Signs that may stand before a name, and make it one even if it could be hex.
  std::string_view hex_sigils{};   ///< Signs that may stand before a value, and make plain digits hex.
  std::string_view odd_word{};     ///< See `tokenise`.

  u32 address_space = 0;  ///< In the machine's units.
  u32 word_units = 1;
  bool big_endian = false;
  u32 least_size = 0;                 ///< A ROM has this many units unless `.size` says otherwise.
  std::optional<u32> data_address{};  ///< If set, `.text` and `.data` choose between two sections.

  /// Instructions, and directives that only this machine has.
  std::vector<Mnemonic> mnemonics{};
  /// The machine's own spellings of the common directives.
  std::vector<std::pair<std::string_view, std::string_view>> synonyms{};

  /// Reads an instruction's operands and emits it.
  void (*encode)(Statement& statement, u32 code) = nullptr;
  /// Whether an operand names a register, for the function `is_register`.
  bool (*is_register)(Tokens operand) = nullptr;
  /// Takes a line of a form that only this machine has, and says whether it did.
  bool (*take_line)(Statement& statement) = nullptr;
  /// The value of `value.suffix`.
  i64 (*apply_suffix)(Place place, u32 suffix, i64 value) = nullptr;
  /// For a machine that loads cells in either byte order: whether this ROM's are big-endian.
  bool (*is_reversed)(std::string_view rom) = nullptr;
  /// Replaces the common disassembler, for a machine whose instructions do not lie in one piece.
  std::string (*disassemble)(const Region& memory, u32 size) = nullptr;
};

/// A mnemonic for each named entry of an instruction table, with its index as the code, and then the `extras`.
std::vector<Mnemonic> mnemonics_of(const auto& definitions, std::vector<Mnemonic> extras = {}) {
  for (u32 index = 0; index < definitions.size(); ++index) {
    if (!definitions[index].name.empty()) extras.push_back({definitions[index].name, index});
  }
  return extras;
}

}  // namespace curio
