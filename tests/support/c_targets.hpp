// The fuzz targets for C: the debugger's expressions and debug info, and the compiler's output.
#pragma once

#include "tests/support/fuzz_targets.hpp"

namespace curio {

/// Fuzzes expressions and log messages in C, with the debug info that a cartridge carries.
FuzzTarget c_debugging_target();
/// Fuzzes all that GCC hands back: its messages, an object file's notes on content, and the linked file with its DWARF.
FuzzTarget compiler_target();

}  // namespace curio
