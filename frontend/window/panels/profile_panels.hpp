#pragma once

#include "frontend/window/panels/inspector.hpp"

namespace curio {

/// Steps by label and by line.
void draw_profile(Inspector& inspector);
/// Executes, reads and writes over memory.
void draw_heat_map(Inspector& inspector);

}  // namespace curio
