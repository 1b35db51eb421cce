#pragma once

#include "engine/base/entries.hpp"
#include "engine/hardware/machine/machine_type.hpp"

namespace curio {

/// The most that a game and its sources may take, before compression.
constexpr size_t largest_game = 128 * mebibyte;
constexpr size_t longest_game_title = 100;
constexpr size_t longest_description = 500;

constexpr auto numeric_options = std::to_array<std::pair<std::string_view, std::optional<u64> Options::*>>(
    {{"clock", &Options::clock}, {"memory", &Options::memory}, {"entry", &Options::entry}, {"sp", &Options::sp}});

/// A program that stands alone: all that it needs to run on another computer, and no name of any file.
struct Game {
  const MachineType* type = nullptr;
  std::string rom{};
  Options options{};     ///< Its paths are empty.
  bool unpaced = false;  ///< `--clock max`
  /// What its disk holds at first, if it has one.
  std::optional<std::string> disk{};

  // Each of these is one printable line.
  std::string title{};
  std::string about{};
  std::string controls{};        ///< A button's name in braces stands for its key.
  std::string touch_controls{};  ///< Takes the place of `controls` on a touch screen.
  std::string touch_buttons{};   ///< The words that engine/programs/formats/touch_buttons.hpp reads.

  /// False for C that never calls malloc. Its memory is then only its ROM, its screen and its stack.
  bool may_have_heap = true;
  bool rewinds = true;  ///< Whether its page lets the player rewind.
};

/// Any text as a printable line of so many characters at most.
std::string caption_of(std::string_view text, size_t longest);

/// The entries that docs/formats.md lists for a cartridge.
std::string encode_game(const Game& game);
/// Throws an Error that starts with `subject` if the entries make no game.
Game decode_game(const Entries& entries, MachineTypes machines, std::string_view subject);

}  // namespace curio
