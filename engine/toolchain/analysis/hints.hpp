// Hover texts, signature help and completions for the place where someone is typing. All their text is printable.
#pragma once

#include "engine/toolchain/analysis/analysis.hpp"

namespace curio::analysis {

/// What an editor shows about a name, a keyword or a file.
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

  /// Returns the name, followed by its operands or its value.
  std::string heading() const;
};

Description description_of(const Index::Name& name, const Analysis& program);

/// Returns the description and the span of the word at a cursor, or nothing if the word is unknown.
std::optional<std::pair<Description, Span>> describe(const Cursor& cursor);

/// Describes the instruction, directive or macro whose operands hold the cursor, and returns the index of that operand
/// too. If an operand names a routine, the routine's comment is added.
std::optional<std::pair<Description, size_t>> signature_at(const Cursor& cursor);

struct Completions {
  Span typed;                        ///< The text that a choice replaces.
  std::vector<Description> choices;  ///< The likeliest comes first.
};
Completions completions_at(const Cursor& cursor, const Library& library);

}  // namespace curio::analysis
