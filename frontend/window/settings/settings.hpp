// What the window remembers between runs, and its form as JSON.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "engine/base/error.hpp"
#include "engine/runtime/player/pad_keys.hpp"

namespace curio {

struct Settings {
  static constexpr size_t most_recent = 8;
  static constexpr int slot_count = 6;
  /// How many panels the debugger has.
  static constexpr size_t panel_count = 6;
  struct Recent {
    std::string file;
    std::string machine;
    std::string title{};
    // These are what the command line gave. Their paths are absolute, like that of `file`.
    std::vector<std::string> more_sources{};
    std::vector<std::string> include_folders{};
    std::vector<std::string> definitions{};
    std::string id{};
    u64 memory = 0;  ///< 0 for none.
    bool operator==(const Recent&) const = default;
  };
  /// The debugger's dividers, as shares: two between the columns, and one across each column.
  using Layout = std::array<float, 5>;
  static constexpr Layout default_layout{0.355F, 0.745F, 0.48F, 0.66F, 0.6F};
  static constexpr Size default_window{1280, 720};

  /// A part of a controller for each of `pad_buttons`: SDL's number of a button, or one of the three below.
  using PartMap = std::array<int, pad_button_count>;
  static constexpr int no_part = -1;
  static constexpr int left_trigger = 32;
  static constexpr int right_trigger = 33;
  /// The D-pad, A, B, Back, Start, X and Y.
  static constexpr PartMap usual_parts{11, 12, 13, 14, 0, 1, 4, 6, 2, 3};

  /// These two take an index of `pad_buttons`. A key or a part that another button had changes places with the old one.
  void assign_key(u8 player, size_t button, int key);
  void assign_controller_button(u8 player, size_t button, int part);
  /// Puts a file at the front of the recent ones.
  void remember(Recent opened);
  bool operator==(const Settings&) const = default;

  int volume = 60;
  bool muted = false;
  bool fitted = true;       ///< Whether the guest's screen fills the window, rather than keeping to a whole scale.
  int interface_scale = 0;  ///< A scale of 0 follows the display.
  int slot = 1;
  std::array<PadKeyMap, player_count> pad_keys = usual_pad_keys;
  std::vector<Recent> recent;
  Layout layout = default_layout;
  std::optional<Size> window{};            ///< The size that the user has chosen, before the interface's scale.
  std::array<bool, panel_count> hidden{};  ///< Which of the debugger's panels are hidden, column by column.
  bool replays_on_save = false;            ///< Whether a program that is running keeps its place, as a paused one does.
  std::array<PartMap, player_count> controller_buttons{usual_parts, usual_parts, usual_parts, usual_parts};
};

/// The settings were written by a newer Curio, in a format that this one does not know.
class NewerSettings : public Error {
 public:
  using Error::Error;
};

/// Throws an Error if the text is not settings of a format that this Curio knows.
Settings parse_settings(std::string_view text);

/// Applies the changes from `before` to `after` to the text of a settings file, which may be empty. All else stays,
/// also names that this Curio does not know.
std::string merge_settings(std::string_view text, const Settings& before, const Settings& after);

}  // namespace curio
