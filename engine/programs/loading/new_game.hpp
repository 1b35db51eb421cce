// The small games that `curio new` writes for the user to start from, and how their main sources are named.
#pragma once

#include "engine/programs/loading/catalog.hpp"

namespace curio {

enum class Language : u8 { Assembly, C };

/// Whether there is a small game to start from for the machine.
bool has_new_game(const Catalog& catalog, const MachineType& type, Language language);

/// Writes a machine's new game with `write_new_files`, and returns its main source. Throws if the machine has none.
Path write_new_game(const Catalog& catalog, const MachineType& type, const Path& folder, Language language);

/// Returns the name of the main source in a new game's folder.
Path new_game_name(const Targets& targets, const MachineType& type, Language language);

/// Whether a file is named like the main source of a new game. In C, the name may give any machine or none.
bool has_new_game_name(const Path& file, const MachineType& type);

}  // namespace curio
