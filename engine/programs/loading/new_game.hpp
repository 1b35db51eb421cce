// The small games that `curio new` writes for the user to start from.
#pragma once

#include "engine/programs/loading/catalog.hpp"

namespace curio {

/// The name of a new game's main source, without its suffixes.
constexpr std::string_view new_game_stem = "game";

enum class Language : u8 { Assembly, C };

/// Whether there is a small game to start from for the machine.
bool has_new_game(const Catalog& catalog, const MachineType& type, Language language);

/// Writes a machine's new project with `write_new_files`, and returns its main source. Throws if the machine has none.
Path write_new_game(const Catalog& catalog, const MachineType& type, const Path& folder, Language language);

}  // namespace curio
