#pragma once

#include <functional>

#include "engine/programs/formats/touch_buttons.hpp"
#include "engine/runtime/player/game.hpp"
#include "engine/runtime/player/player_options.hpp"

namespace curio {

/// The text with every character that means something in HTML spelled out, for an element or a quoted attribute.
std::string escape_html(std::string_view text);
/// Replaces each `{{NAME}}` by its value, which is not looked at again.
std::string fill_template(std::string_view text, const std::map<std::string_view, std::string>& values);

/// What a page has besides its game.
struct PageSetup {
  u64 identity = 0;  ///< A browser keeps what the game saves under this.
  bool is_bare = false;
  std::string gallery{};  ///< The address of a page to link back to, if any.
  TouchButtons buttons{};
};

/// One page that plays a game. `read_part` gives the files that the build makes from frontend/web/.
std::string page_of(const Game& game, const PlayerOptions& player_options, const PageSetup& setup,
                    const std::function<std::string(std::string_view name)>& read_part);

/// Whether a file is such a page, from any version of Curio.
bool is_exported_page(std::string_view html);

}  // namespace curio
