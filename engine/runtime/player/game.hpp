// A game: a self-contained program, as a cartridge or an exported page holds it, and its encoding as entries.
#pragma once

#include "engine/base/entries.hpp"
#include "engine/hardware/machine/machine_type.hpp"

namespace curio {

/// The most that a game and its sources may take, before compression.
constexpr size_t largest_game = 128 * mebibyte;
constexpr size_t longest_game_title = 100;
constexpr size_t longest_description = 500;

/// The options that take a number, each with its name on the command line and in a cartridge.
constexpr auto numeric_options = std::to_array<std::pair<std::string_view, std::optional<u64> Options::*>>(
    {{"clock", &Options::clock}, {"memory", &Options::memory}, {"entry", &Options::entry}, {"sp", &Options::sp}});

/// All that a program needs to run on another computer. It names no file.
struct Game {
  const MachineType* type = nullptr;
  std::string rom{};
  Options options{};     ///< The paths in these options are empty.
  bool unpaced = false;  ///< `--clock max`
  /// What the game's disk holds at first, if it has a disk.
  std::optional<std::string> disk{};

  // Each of these texts is one printable line.
  std::string title{};
  std::string about{};
  std::string controls{};        ///< A button's name in braces stands for its key.
  std::string touch_controls{};  ///< Takes the place of `controls` on a touch screen.
  std::string touch_buttons{};   ///< The words that engine/programs/formats/touch_buttons.hpp reads.

  /// False for a program in C that never calls malloc. Its memory is then only its ROM, its screen and its stack.
  bool may_have_heap = true;
  bool rewinds = true;  ///< Whether the game's page lets the player rewind.
  std::string id{};     ///< Names the game's saved data. Empty if the game has no id.
};

/// Turns any text into a printable line of at most `longest` characters.
std::string to_caption(std::string_view text, size_t longest);

/// Returns the game as the entries that docs/formats.md lists for a cartridge.
std::string encode_game(const Game& game);
/// Throws an Error that starts with `description` if the entries make no game.
Game decode_game(const Entries& entries, MachineTypes machines, std::string_view description);

}  // namespace curio
