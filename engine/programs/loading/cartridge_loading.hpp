// Loads a cartridge as a Program, with its disk and its saved image in the user's data folder.
#pragma once

#include "engine/programs/formats/game_file.hpp"
#include "engine/programs/loading/catalog.hpp"

namespace curio {

/// Returns nothing if the request is not for a cartridge. The user's options override the cartridge's. The program gets
/// no file besides its disk and its saved image, unless the user's options name one.
std::optional<Program> load_cartridge(const Catalog& catalog, const ProgramRequest& request);

/// Before the first run of a cartridge, writes the disk that it brings.
void unpack_disk(const Program& program);

}  // namespace curio
