// The fuzz targets for the card's content: maps, pictures and tunes.
#pragma once

#include "tests/support/fuzz_targets.hpp"

namespace curio {

/// Returns the target that fuzzes maps and tile sets from Tiled.
FuzzTarget map_target();
/// Returns the target that fuzzes palettes, sheets, maps and tunes, through the assembler's directives.
FuzzTarget content_target();

}  // namespace curio
