// Chooses the buttons and keys that an exported page shows on a touch screen.
#pragma once

#include "engine/runtime/player/game.hpp"

namespace curio {

/// What a page shows of a game's controls. `shown` and `hidden` have the bits of `Input::used`.
struct TouchButtons {
  struct Key {
    std::string label;
    char character = 0;
  };

  u16 shown = 0;
  /// Controls that the program reads, but that its author has not listed. A library may read the whole pad.
  u16 hidden = 0;
  std::vector<Key> keys{};
  bool is_listed = false;     ///< Whether the source has a line `Touch buttons:` that makes sense.
  bool taps_to_type = false;  ///< Whether a tap on the picture opens the keyboard.
  std::string warning{};      ///< Tells the author what is wrong with the line `Touch buttons:`, if anything.
};

/// Chooses by the game's line `Touch buttons:`, or else by its line `Controls:` and what it has `used` in a trial run.
TouchButtons choose_touch_buttons(const Game& game, u16 used);

}  // namespace curio
