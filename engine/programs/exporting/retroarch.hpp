// Plays a program in RetroArch, by exporting a cartridge and starting RetroArch with Curio's core.
#pragma once

#include "engine/programs/exporting/exporting.hpp"

namespace curio {

/// Writes the cartridge into the data folder, and starts RetroArch on it. Throws if RetroArch or the core is missing.
void play_in_retroarch(const Catalog& catalog, const Program& program, ExportOptions options);

}  // namespace curio
