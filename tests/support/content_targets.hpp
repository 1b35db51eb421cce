// The fuzz targets for pictures, palettes and tunes.
#pragma once

#include "tests/support/fuzz_targets.hpp"

namespace curio {

/// Returns the target that fuzzes palettes, sheets, maps and tunes, through the assembler's directives.
FuzzTarget content_target();
/// Returns the target that fuzzes palettes in text.
FuzzTarget palette_target();

}  // namespace curio
