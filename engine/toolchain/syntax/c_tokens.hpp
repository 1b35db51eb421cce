// Splits a line of C into tokens, for the debugger's expressions, for colouring and for placing messages.
#pragma once

#include <string_view>
#include <vector>

#include "engine/base/numbers.hpp"

namespace curio::c {

struct Token {
  enum class Kind : u8 { Name, Keyword, Number, Quoted, Sign, Comment };
  Kind kind;
  std::string_view text;
};

/// Whether a byte can be part of a name, in any script.
bool is_name_byte(char letter);

/// Returns the tokens of a line, which need not be valid C. `in_comment` says whether a comment is open before the
/// line, and is set to whether one is open after it.
std::vector<Token> tokens_of(std::string_view line, bool& in_comment);
/// Returns the tokens of a text that stands alone, such as an expression.
inline std::vector<Token> tokens_of(std::string_view text) {
  bool in_comment = false;
  return tokens_of(text, in_comment);
}

}  // namespace curio::c
