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

/// A stretch of source text. The pointer alone tells the file, the line and the column. With macros, the size may reach
/// past the end of the line, so it is only for underlining.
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

  /// Points at a second place.
  SourceError& noting(Place where, std::string text) {
    note_place = where;
    note = std::move(text);
    return *this;
  }

  /// What stood where the other kind of operand belongs. The assembler can then name a form that takes it.
  enum class Given : u8 { Neither, Constant, ConstantBeforeRegister, Register };
  SourceError& having(Given operand) {
    given = operand;
    return *this;
  }

  Place place;
  std::string message;
  Given given = Given::Neither;
  Place note_place;
  std::string note;
};

struct Token {
  enum class Kind : u8 {
    Word,    ///< A name or a number: which, depends on the reader.
    Suffix,  ///< A dot and digits.
    Quoted,
    Sign,
    Stray,  ///< A character that no token has, or a quote that is not closed.
    // The assembler makes these. `number` is the value, or the parameter's position.
    Counter,
    Parameter,
    OwnLabel,
  };

  /// One or two characters as a number.
  static constexpr u16 code_of(std::string_view sign) {
    return static_cast<u16>(sign[0] << 8 | (sign.size() > 1 ? sign[1] : 0));
  }

  bool is(std::string_view wanted) const { return sign == code_of(wanted); }
  bool is_one_of(std::string_view signs) const {
    bool is_among = false;
    for (const char one : signs) is_among = is_among || sign == one << 8;
    return is_among;
  }
  /// In either case. `word` is in lower case.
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
  u16 sign = 0;
  u32 number = 0;  ///< For a local label: the expansion that owns it, or 0.
};

using Tokens = std::span<const Token>;

constexpr size_t most_tokens_in_line = 65'536;

/// The length of the white space character at the front, or 0. Code copied from a web page brings no-break spaces.
size_t blank_length(std::string_view text);

/// Appends the tokens of a line, up to a `;` comment, and at most one more than `most_tokens_in_line`. `odd_word` is a
/// word that the usual rules would break up.
void tokenise(std::string_view line, std::vector<Token>& tokens, std::string_view odd_word = {});
/// Throws at the first stray token.
void check_tokens(Tokens tokens);

/// The tokens must not be empty.
Place place_of(Tokens tokens);
std::string text_of(Tokens tokens);
/// The bytes between a token's quotes, with escapes replaced.
std::string unquote(const Token& token);

}  // namespace curio
