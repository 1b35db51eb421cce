#pragma once

#include "engine/programs/exporting/exporting.hpp"

namespace curio {

/// Starts RetroArch with Curio's core on a cartridge of the program, which goes into the data folder. Throws if either
/// is missing.
void play_in_retroarch(const Catalog& catalog, const Program& program, ExportOptions order);

}  // namespace curio
