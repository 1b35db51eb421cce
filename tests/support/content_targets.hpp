// The fuzz target for the card's content: pictures and tunes.
#pragma once

#include "tests/support/fuzz_targets.hpp"

namespace curio {

/// Returns the target that fuzzes palettes, sheets, maps and tunes, through the assembler's directives.
FuzzTarget content_target();

}  // namespace curio
