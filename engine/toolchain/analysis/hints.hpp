#pragma once

#include "engine/toolchain/analysis/analysis.hpp"

/// What an editor can tell of the place where someone is typing. All text is printable.
namespace curio::editing {

struct Description {
  enum class Kind : u8 {
    Routine,
    Data,
    Constant,
    Variable,
    Macro,
    Alias,
    Parameter,
    Instruction,
    Directive,
    Function,
    Register,
    File
  };

  Kind kind;
  std::string name;
  std::vector<std::string> operands{};
  std::string value{};  ///< What follows the name, such as " = 3".
  std::string comment{};

  /// The name, with its operands or its value.
  std::string heading() const;
};

Description description_of(const Index::Name& name, const Analysis& program);

/// Of the word at a place, and where that word is.
std::optional<std::pair<Description, Span>> describe(const Cursor& cursor);

/// The instruction, directive or macro that a place lies among the operands of, and which operand that is. The comment
/// of a routine that it names comes with it.
std::optional<std::pair<Description, size_t>> signature_at(const Cursor& cursor);

struct Completions {
  Span typed;                        ///< What they replace.
  std::vector<Description> choices;  ///< The likeliest first.
};
Completions completions_at(const Cursor& cursor, const Library& library);

}  // namespace curio::editing
