// Supplies the assembler with lines of tokens, from files and from the bodies of macros and repeats, and finds the
// labels, keywords and operands in a line.
#pragma once

#include <vector>

#include "engine/toolchain/assembly/dialect.hpp"
#include "engine/toolchain/debug_info/source_map.hpp"

namespace curio {

struct Line {
  std::vector<Token> tokens;
  SourceLine source;
};

/// A supply of lines: a file, or one expansion of a macro or a repeat.
class Lines {
 public:
  virtual ~Lines() = default;
  virtual bool next(Line& line) = 0;

  /// Whether its lines have been read before, and count against the limit on expansion.
  bool expanded = true;
  /// Set by `.radix` and `.eof`, which act on the rest of a file.
  bool hex = false;
  bool ended = false;
};

class FileLines final : public Lines {
 public:
  FileLines(const SourceFile& file, u32 index, const Dialect& dialect);
  bool next(Line& line) override;

 private:
  std::string_view rest_;
  SourceLine source_;
  std::string_view odd_word_;
};

/// The body of a macro or a repeat.
struct Block {
  /// Marks the uses of the parameters, and of the local names that the body itself defines.
  void prepare(const Dialect& dialect);

  Token name;
  std::vector<Token> parameters;
  std::vector<Line> lines;
};

using Arguments = std::vector<std::vector<Token>>;

/// Returns tokens as a macro's argument: in brackets if they have an operator, so that they stay one value.
std::vector<Token> as_argument(Tokens tokens);
/// Appends tokens to a line in place of the token `replaced`, whose spacing they take.
void substitute(std::vector<Token>& line, const Token& replaced, Tokens tokens);

/// The lines of one expansion of a Block, with the arguments in place of the parameters.
class BlockLines final : public Lines {
 public:
  /// `owner` is a number that no other expansion has.
  BlockLines(const Block& block, const Arguments& arguments, u32 owner)
      : block_(block), arguments_(arguments), owner_(owner) {}
  bool next(Line& line) override;

 private:
  const Block& block_;
  const Arguments& arguments_;
  u32 owner_;
  size_t position_ = 0;
};

/// Returns the number of tokens in the label at the front, `name:`, or 0 if there is no label.
size_t label_length(Tokens tokens, const Dialect& dialect);
/// Returns the number of tokens in the mnemonic at the front. Some mnemonics have punctuation in them.
size_t keyword_length(Tokens tokens, const Dialect& dialect);
/// Returns the operand at the front, which may be empty.
Tokens first_operand(Tokens tokens, Separator separator);

}  // namespace curio
