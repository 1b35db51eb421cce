// The lexer for assembly and the debugger's expressions, with places in a source and the errors that point at them.
#pragma once

#include <fmt/core.h>

#include <algorithm>
#include <exception>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "engine/base/numbers.hpp"

namespace curio {

/// A stretch of source text. The pointer alone tells the file, the line and the column. The size is for underlining.
struct Place {
  const char* at = nullptr;
  size_t size = 0;
};

/// Something wrong in a source or an expression.
struct SourceError : std::exception {
  template <class... Arguments>
  SourceError(Place where, fmt::format_string<Arguments...> format, Arguments&&... arguments)
      : place(where), message(fmt::format(format, std::forward<Arguments>(arguments)...)) {}
  const char* what() const noexcept override { return message.c_str(); }

  /// Adds a note that points at a second place.
  SourceError& with_note(Place where, std::string text) {
    note_place = where;
    note = std::move(text);
    return *this;
  }

  /// The kind of operand that stood where another kind belongs. The assembler can then suggest a form that takes it.
  enum class WrongOperand : u8 { None, Constant, ConstantBeforeRegister, Register };
  SourceError& with_wrong_operand(WrongOperand operand) {
    wrong_operand = operand;
    return *this;
  }

  /// Notes the name that has no definition. The assembler can then say that a newer edition has it.
  SourceError& with_unknown_name(std::string_view name) {
    unknown_name = name;
    return *this;
  }

  Place place;
  std::string message;
  std::string unknown_name;
  WrongOperand wrong_operand = WrongOperand::None;
  Place note_place;
  std::string note;
};

struct Token {
  enum class Kind : u8 {
    Word,    ///< A name or a number. The parser decides which.
    Suffix,  ///< A dot and digits.
    Quoted,
    Sign,   ///< An operator or other punctuation.
    Stray,  ///< A character that no token has, or a quote that is not closed.
    // The assembler makes these. `number` is the value, or the parameter's position.
    Counter,
    Parameter,
    OwnLabel,
  };

  /// Packs the one or two characters of a sign into a number.
  static constexpr u16 code_of(std::string_view sign) {
    return static_cast<u16>(sign[0] << 8 | (sign.size() > 1 ? sign[1] : 0));
  }

  bool is(std::string_view wanted) const { return sign == code_of(wanted); }
  bool is_one_of(std::string_view signs) const {
    bool is_among = false;
    for (const char one : signs) is_among = is_among || sign == one << 8;
    return is_among;
  }
  /// Whether the token is `word`, ignoring case. `word` must be in lower case.
  bool spells(std::string_view word) const {
    return std::equal(text.begin(), text.end(), word.begin(), word.end(),
                      [](char own, char wanted) { return (own >= 'A' && own <= 'Z' ? own | 0x20 : own) == wanted; });
  }
  bool is_word() const { return kind == Kind::Word; }
  Place place() const { return {text.data(), text.size()}; }

  std::string_view text;
  Kind kind = Kind::Word;
  bool spaced = false;  ///< Whether white space comes before it.
  bool hex = false;     ///< Whether plain numbers are hex where it was written.
  u16 sign = 0;         ///< For a Sign, its `code_of`. Otherwise 0.
  u32 number = 0;       ///< For a local label: the expansion that owns it, or 0.
};

using Tokens = std::span<const Token>;

constexpr size_t most_tokens_in_line = 65'536;

/// Returns the length of the white space character at the front, or 0. No-break spaces count, since code copied
/// from a web page has them.
size_t blank_length(std::string_view text);

/// Appends the tokens of a line, up to a `;` comment, and at most one more than `most_tokens_in_line`. `odd_word` is a
/// word that the usual rules would break up.
void tokenise(std::string_view line, std::vector<Token>& tokens, std::string_view odd_word = {});
/// Throws a SourceError at the first stray token, or if there are too many tokens.
void check_tokens(Tokens tokens);

/// Returns the place from the first token to the last, or to the last that is in the same line. The tokens must not be
/// empty.
Place place_of(Tokens tokens);
std::string text_of(Tokens tokens);
/// Returns the bytes between a token's quotes, with escapes replaced.
std::string unquote(const Token& token);

}  // namespace curio
