#pragma once

#include "tests/support/fuzz_targets.hpp"

namespace curio {

/// Maps and tile sets from Tiled.
FuzzTarget map_target();
/// Palettes, sheets, maps and tunes, through the assembler's directives.
FuzzTarget content_target();

}  // namespace curio
