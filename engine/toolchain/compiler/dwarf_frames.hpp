#pragma once

#include "engine/toolchain/compiler/dwarf_entry.hpp"

namespace curio::c {

/// Gives each of the spots its unwinding. `text` is the RISC-V code.
void read_unwind_rules(Dwarf* dwarf, std::string_view text, DebugInfo& info);

}  // namespace curio::c
