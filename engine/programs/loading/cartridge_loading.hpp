#pragma once

#include "engine/programs/loading/catalog.hpp"

namespace curio {

/// Whether it ends in .png, or in .curio, which RetroArch does not mistake for a picture.
bool is_cartridge_name(const Path& file);

/// Nothing if the request is not for a cartridge. The user's options come before the cartridge's. Its disk and saved
/// image lie in the data folder, and it gets no other file unless the user's options name one.
std::optional<Program> load_cartridge(const Catalog& catalog, const ProgramRequest& request);

/// Before the first run of a cartridge, writes the disk that it brings.
void unpack_disk(const Program& program);

}  // namespace curio
