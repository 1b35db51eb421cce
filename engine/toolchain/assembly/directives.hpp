// The common directives for data, space, names and assertions, such as `.byte`, `.org` and `.set`.
// Their help is in ../analysis/vocabulary.cpp. A new one must give way to a released source's macro of the same name.
#pragma once

#include <span>

#include "engine/toolchain/assembly/statement.hpp"

namespace curio {

/// A directive that only takes operands. Those that control which lines are read are in assembler.cpp.
struct Directive {
  std::string_view name;
  void (*run)(Statement& statement, Sources& sources);
};

/// Returns the common directives that a dialect has.
std::vector<Directive> directives_for(const Dialect& dialect);

/// Emits the remaining operands, a slot each; a string gives a slot for each of its bytes.
void emit_list(Statement& statement, const Slot& slot);

}  // namespace curio
