#pragma once

#include "tests/support/fuzz_targets.hpp"

namespace curio {

/// Expressions and log messages in C, with the debug info that a cartridge carries.
FuzzTarget c_debugging_target();
/// All that GCC hands back: its messages, the notes on content in an object file, and the linked file with its DWARF.
FuzzTarget compiler_target();

}  // namespace curio
