#pragma once

namespace curio {

/// Call before any function of SDL's. Throws if the library is missing. cmake/late_sdl.cmake says why it loads so late.
void load_sdl();

}  // namespace curio
