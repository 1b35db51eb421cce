// Ngaro's assembly syntax, and how its instructions are encoded.

#include "engine/toolchain/assembly/limits.hpp"
#include "engine/toolchain/assembly/statement.hpp"
#include "machines/ngaro/image.hpp"
#include "machines/ngaro/instructions.hpp"

namespace curio::ngaro {
namespace {

void encode(Statement& statement, u32 code) {
  const auto op = static_cast<Op>(code);
  if (op == Op::ImplicitCall) {
    statement.emit(
        {.what = "the address of a call", .bits = 32, .least = opcode_count, .most = std::numeric_limits<i32>::max()});
    return;
  }
  statement.emit(static_cast<u32>(op == Op::Loop ? Op::Call : op));
  if (definition_of(op).has_operand) statement.emit(Slot::of(op == Op::Lit ? "a value" : "an address", 1, 32));
}

std::string operands_of(const Definition& definition) {
  if (definition.flow == Flow::Call) return "address";
  if (!definition.has_operand) return "";
  return definition.flow == Flow::Next ? "value" : "address";
}

/// Warns of each `;` that may be meant as `return`, which is how Ngaro's author writes it. That is likely if it has no
/// words after it, and no comment above or below.
std::vector<SourceError> semicolon_warnings(std::string_view source) {
  std::vector<SourceError> warnings;
  std::vector<Place> bare;  // The semicolons that start the lines of the present block of comments.
  bool block_has_words = false;
  const auto warn = [&](Place place) {
    const SourceError warning(place, "this ';' starts a comment; for the instruction ';', write 'return'");
    warnings.push_back(warning);
  };
  const auto end_block = [&] {
    if (!block_has_words && bare.size() == 1) warn(bare[0]);
    bare.clear();
    block_has_words = false;
  };
  for (std::vector<Token> tokens; !source.empty() && warnings.size() <= assembly_limits::errors; tokens.clear()) {
    std::string_view line = take_until(source, "\n");
    if (line.find(';') != std::string_view::npos) tokenise(line, tokens, definition_of(Op::ReturnIfZero).name);
    if (!tokens.empty()) line.remove_prefix(static_cast<size_t>(tokens.back().text.end() - line.begin()));
    const size_t at = line.find(';');
    if (!tokens.empty() || at == std::string_view::npos) end_block();
    if (at == std::string_view::npos) continue;
    const std::string_view words = trim(line.substr(at + 1));
    if (tokens.empty()) {
      bare.push_back({&line[at], 1});
      block_has_words = block_has_words || !words.empty();
    } else if ((words.empty() || (words[0] == ';' && line[at + 1] != ';')) &&
               lower_case(tokens.back().text) != "return") {
      warn({&line[at], 1});
    }
  }
  end_block();
  return warnings;
}

}  // namespace

Dialect dialect_for(const Revision& revision) {
  std::vector<Mnemonic> mnemonics = mnemonics_of(definitions, operands_of);
  std::erase_if(mnemonics, [&](const Mnemonic& mnemonic) {
    const auto op = static_cast<Op>(mnemonic.code);
    return revision.implicit_calls ? op == Op::Call : op > Op::Wait;
  });
  return {
      .separator = Separator::Word,
      .odd_word = definition_of(Op::ReturnIfZero).name,
      .address_space = revision.memory_size,
      .mnemonics = std::move(mnemonics),
      .load_constant_mnemonic = "lit",
      .encode = encode,
      .find_warnings = semicolon_warnings,
      .is_reversed = is_big_endian,
  };
}

}  // namespace curio::ngaro
