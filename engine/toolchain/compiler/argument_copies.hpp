// Follows a function's arguments through its code, to find the copies that DWARF does not mention.
#pragma once

#include "engine/toolchain/debug_info/c_debug_info.hpp"

namespace curio::c {

/// Fills in `DebugInfo::argument_copies`, and completes the locations of parameters whose addresses are taken. The
/// scopes and the unwind rules must be known. `text` is the RISC-V code, and `lines` has each instruction's line.
///
/// GCC loses sight of an argument that is narrower or wider than a register when whole registers are copied. From then
/// on, its DWARF says only that the argument still has the value that was passed.
void find_argument_copies(std::string_view text, std::span<const SourceLine> lines, DebugInfo& info);

}  // namespace curio::c
