#pragma once

#include "engine/programs/formats/game_file.hpp"
#include "engine/programs/loading/catalog.hpp"

namespace curio {

/// Nothing if the request is not for a cartridge. The user's options come before the cartridge's. Its disk and saved
/// image lie in the data folder, and it gets no other file unless the user's options name one.
std::optional<Program> load_cartridge(const Catalog& catalog, const ProgramRequest& request);

/// Before the first run of a cartridge, writes the disk that it brings.
void unpack_disk(const Program& program);

}  // namespace curio
