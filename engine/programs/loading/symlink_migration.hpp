// Migrates the user's data that version 1.1 kept under the path of a symbolic link to a program.
#pragma once

#include "engine/programs/loading/catalog.hpp"

namespace curio {

/// Moves the saved data, states, disk and images from the link's place in the data folder to the program's own. Where
/// both places have a file, the one that was written last is used and the other is kept beside it. Returns notices for
/// the user. What cannot be moved now stays for the next time.
std::vector<std::string> migrate_linked_data(const Catalog& catalog, const Program& program);

}  // namespace curio
