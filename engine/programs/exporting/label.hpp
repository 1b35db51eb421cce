// Draws the picture that a cartridge's PNG shows: a plastic cartridge with the game's label on it.
#pragma once

#include "engine/runtime/player/game.hpp"

namespace curio {

/// Returns the part of a screen to show in a preview of the size `room`. Text is unreadable when shrunk, so a console
/// gives its top left part. Any other screen is returned whole.
Bitmap preview_picture(const Picture& screen, bool is_console, Size room);

/// The room for the picture on a label.
constexpr Size label_picture_size{520, 312};

/// Draws a cartridge, with the game's picture, title and machine on it.
Bitmap draw_label(const Game& game, const Bitmap& picture);

}  // namespace curio
