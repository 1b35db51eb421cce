// A program's title and description, from its project, its cartridge, or the comments at the top of its main source.
#pragma once

#include "engine/runtime/player/game.hpp"
#include "engine/runtime/session/program.hpp"

namespace curio {

/// Returns the title that people know a program by. Without any other, it is the name of the file or of its folder.
std::string title_for_sharing(const Program& program);

/// Returns a name for a window's title: a folder's title, or the name of the file, with its folder if it is a usual
/// one.
std::string name_to_show(const Program& program);

/// Sets a game's title and its other texts. The program must not be from a cartridge, which has its own.
void fill_in_description(Game& game, const Program& program);

/// Many sources are called main or game, so such a source goes by the name of its folder. Returns nothing for any
/// other.
std::optional<std::string> folder_that_names(const Path& file);

}  // namespace curio
