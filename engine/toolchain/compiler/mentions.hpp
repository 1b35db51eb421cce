// Finds where the sources use or define a name that the linker complains about.
#pragma once

#include "engine/toolchain/compiler/c_sources.hpp"
#include "engine/toolchain/syntax/c_tokens.hpp"

namespace curio::c {

struct Mention {
  SourceLine line{};
  size_t column = 0;  ///< It is 0 if the line does not spell the name out, nor a macro that has it.
};

/// The linker gives the line of an instruction, and the optimiser moves instructions out of loops and into other
/// statements. So its lines are checked against the text. The text is only split into tokens, not parsed.
class MentionFinder {
 public:
  explicit MentionFinder(const SourceSet& sources);

  /// Returns those of the linker's lines that use a symbol. If none does, it returns the nearest line that does, or
  /// else the linker's lines as they are. A symbol of C++ is demangled.
  std::vector<Mention> uses_of(std::string_view symbol, std::span<const SourceLine> linker_lines) const;
  /// Returns the definition that is nearest to the linker's line.
  Mention definition_of(std::string_view symbol, SourceLine linker_line) const;

  /// A token outside comments and directives.
  struct CodeToken : Token {
    SourceLine line;
    const char* line_start;
    int conditionals;  ///< How many #if lines are open around it.
  };

 private:
  struct Macro {
    std::string_view name;
    std::vector<Token> body;
  };
  struct Found;

  void read_file(u32 file, std::string_view text);
  void read_directive(std::span<const Token> tokens, int& conditionals);
  /// Returns some words, and the names of all macros that expand to one of them.
  std::set<std::string_view> with_macros_for(std::set<std::string_view> words) const;
  /// Returns the places that use or define a symbol. With `through_pasting`, it returns the uses of macros that
  /// paste tokens together instead, since those may make any name.
  std::vector<Found> mentions_of(std::string_view symbol, bool through_pasting) const;

  std::vector<std::vector<CodeToken>> files_;
  std::vector<Macro> macros_;
};

}  // namespace curio::c
