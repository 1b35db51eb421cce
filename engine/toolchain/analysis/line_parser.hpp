// Splits a line of assembly, which may be unfinished, into labels, keywords and operands without reporting errors.
#pragma once

#include <functional>

#include "engine/toolchain/assembly/dialect.hpp"

namespace curio::analysis {

/// An instruction, a directive, a macro call or the definition of a constant, as far as it has been written.
struct ParsedStatement {
  Tokens head;
  std::vector<Tokens> operands{};
  bool is_definition = false;  ///< Whether it defines a constant, whose name is then `head`.
};

struct ParsedLine {
  std::vector<const Token*> labels;
  std::vector<ParsedStatement> statements;
};

/// Returns how many operands an instruction or a macro takes, which separates statements that share a line.
using OperandCount = std::function<size_t(std::string_view keyword)>;

/// Splits a line as the assembler would.
ParsedLine parse_line(Tokens line, const Dialect& dialect, const OperandCount& count_for);

}  // namespace curio::analysis
