#pragma once

#include "engine/runtime/player/game.hpp"

namespace curio {

/// What best stands for a screen in so much room. Text is unreadable when shrunk, so a console gives its top left part.
Bitmap portrait_of(const Picture& screen, bool is_console, Size room);

/// The room for the picture on a label.
constexpr Size label_window{520, 312};

/// A drawing of a cartridge, with the game's picture, title and machine on it.
Bitmap label_of(const Game& game, const Bitmap& picture);

}  // namespace curio
