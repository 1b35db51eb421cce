#pragma once

#include <functional>

#include "engine/toolchain/assembly/dialect.hpp"

namespace curio::editing {

/// An instruction, a directive, a macro call or the definition of a constant, as far as it has been written.
struct Phrase {
  Tokens head;
  std::vector<Tokens> operands{};
  bool is_definition = false;  ///< Its head is then the name.
};

struct Phrases {
  std::vector<const Token*> labels;
  std::vector<Phrase> phrases;
};

/// The number of operands that an instruction or a macro takes. It tells them apart where several share a line.
using OperandCount = std::function<size_t(std::string_view keyword)>;

/// Splits a line as the assembler would, but finds no fault with it.
Phrases phrases_in(Tokens line, const Dialect& dialect, const OperandCount& count_for);

}  // namespace curio::editing
