// Follows a function's arguments through its code, to find the copies that DWARF does not mention.
#pragma once

#include "engine/toolchain/debug_info/c_debug_info.hpp"

namespace curio::c {

/// Fills in `DebugInfo::argument_copies`, once the scopes and the unwind rules are known. `text` is the RISC-V code.
///
/// GCC loses sight of an argument narrower than a register when the whole register is copied. From then on, its DWARF
/// says only that the argument still has the value that was passed.
void find_argument_copies(std::string_view text, DebugInfo& info);

}  // namespace curio::c
