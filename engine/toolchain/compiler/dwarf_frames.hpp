// Reads DWARF's call frame information, with which the debugger unwinds the stack.
#pragma once

#include "engine/toolchain/compiler/dwarf_entry.hpp"

namespace curio::c {

/// Gives each of the instructions in `info` its unwind rule. `text` is the RISC-V code.
void read_unwind_rules(Dwarf* dwarf, std::string_view text, DebugInfo& info);

}  // namespace curio::c
