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

/// The tokens of a line, which need not be valid C. `in_comment` is whether a comment is open, before the line and then
/// after it.
std::vector<Token> tokens_of(std::string_view line, bool& in_comment);

/// The variable or the part of one that a line names at a byte, such as `enemies[i].x` at the x. Empty if there is
/// none.
std::string_view designator_at(std::string_view line, size_t offset);

}  // namespace curio::c
