#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "engine/base/error.hpp"
#include "engine/hardware/machine/input.hpp"

namespace curio {

/// What the window remembers.
struct Settings {
  static constexpr size_t most_recent = 8;
  static constexpr int slot_count = 6;
  /// The debugger's, column by column.
  static constexpr size_t panel_count = 6;
  struct Recent {
    std::string file;
    std::string machine;
    bool operator==(const Recent&) const = default;
  };
  /// The debugger's dividers, as shares: two between the columns, and one across each column.
  using Layout = std::array<float, 5>;
  static constexpr Layout usual_layout{0.355F, 0.745F, 0.48F, 0.66F, 0.6F};
  static constexpr Size modest_window{1280, 720};

  void remember(Recent opened);
  bool operator==(const Settings&) const = default;

  int volume = 60;
  bool muted = false;
  bool fitted = true;
  int interface_scale = 0;  ///< 0 follows the display.
  int slot = 1;
  /// USB usage numbers, which name a key by its position: the arrows, Z, X, right Shift and Enter on a US keyboard.
  std::array<int, pad_button_count> pad_keys{82, 81, 80, 79, 29, 27, 229, 40};
  std::vector<Recent> recent;
  Layout layout = usual_layout;
  std::optional<Size> window{};  ///< As the user has sized it, before the interface's scale.
  std::array<bool, panel_count> hidden{};
  bool replays_on_save = false;  ///< Whether a program that is running keeps its place, as a paused one does.
};

class NewerSettings : public Error {
 public:
  using Error::Error;
};

/// Throws an Error if the text is not settings of a format that this Curio knows.
Settings parse_settings(std::string_view text);

/// The text of a settings file, which may be empty, with the changes from `before` to `after`. All else in it stays,
/// also names that this Curio does not know.
std::string merge_settings(std::string_view text, const Settings& before, const Settings& after);

}  // namespace curio
