// The fuzz target for Tiled's maps.
#pragma once

#include "tests/support/fuzz_targets.hpp"

namespace curio {

/// Returns the target that fuzzes maps and tile sets from Tiled.
FuzzTarget map_target();

}  // namespace curio
