// The small games that `curio new` writes for the user to start from, and how their main sources are named.
#pragma once

#include "engine/toolchain/targets.hpp"

namespace curio {

enum class Language : u8 { Assembly, C };

/// Returns the name of the main source in a new game's folder.
Path new_game_name(const Targets& targets, const MachineType& type, Language language);

/// Whether a file is named like the main source of a new game. In C, the name may give any machine or none.
bool has_new_game_name(const Path& file, const MachineType& type);

}  // namespace curio
