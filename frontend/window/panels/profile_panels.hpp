// The Profile and Heat map panels.
#pragma once

#include "frontend/window/panels/inspector.hpp"

namespace curio {

/// Draws the steps by label and by line.
void draw_profile(Inspector& inspector);
/// Draws where memory has been executed, read and written.
void draw_heat_map(Inspector& inspector);

}  // namespace curio
