#pragma once

#include <span>

#include "engine/toolchain/assembly/statement.hpp"

namespace curio {

/// A directive that only takes operands. Those that steer which lines are read are the assembler's own.
struct Directive {
  std::string_view name;
  void (*run)(Statement& statement, Sources& sources);
};

/// The directives that a dialect has.
std::vector<Directive> directives_for(const Dialect& dialect);

/// Emits the remaining operands, a slot each; a string gives a slot for each of its bytes.
void emit_list(Statement& statement, const Slot& slot);

}  // namespace curio
