// Lets a game keep what it had saved when it gains an id, or is first opened as a folder.
#pragma once

#include "engine/programs/loading/catalog.hpp"

namespace curio {

/// Returns the names, as `whole_name` gives them, under which a program may have been run without its id or its folder.
/// A program of several sources went by whichever came first on the command line.
std::vector<std::string> former_names_of(const Program& program);

/// Copies the saved data, states, disk and images from the places of the former names, once, and replaces no file. The
/// old files stay, since the program may run without its id again. Returns notices for the user.
std::vector<std::string> adopt_former_data(const Catalog& catalog, const Program& program);

}  // namespace curio
