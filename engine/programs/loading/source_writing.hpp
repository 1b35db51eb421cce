// Writes a program's source files into a folder of the user's, without replacing anything there.
#pragma once

#include "engine/programs/formats/carried_sources.hpp"

namespace curio {

/// Writes the files into a folder, and returns the main source's new path. It never replaces a file, and leaves nothing
/// behind if it throws. It completes a folder that holds only some of the files, as after a kill.
Path write_new_files(const CarriedFiles& files, const Path& folder);

}  // namespace curio
