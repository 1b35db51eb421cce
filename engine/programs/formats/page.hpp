// Builds the single HTML file of an exported game from the web player's template.
#pragma once

#include <functional>

#include "engine/programs/formats/touch_buttons.hpp"
#include "engine/runtime/player/game.hpp"
#include "engine/runtime/player/player_options.hpp"

namespace curio {

/// Escapes every character that means something in HTML, for an element's text or a quoted attribute.
std::string escape_html(std::string_view text);
/// Replaces each `{{NAME}}` by its value. Placeholders within a value stay as they are.
std::string fill_template(std::string_view text, const std::map<std::string_view, std::string>& values);

/// What a page has besides its game.
struct PageSetup {
  u64 identity = 0;       ///< The key under which a browser keeps what the game saves.
  bool is_bare = false;   ///< Whether the page has the picture alone, for embedding.
  std::string gallery{};  ///< The address of a page to link back to, if any.
  TouchButtons buttons{};
  /// The keys that earlier pages of the game may have had, before it had an id.
  std::vector<u64> former_identities{};
};

/// Returns a page that plays a game. `read_part` gives the files that the build makes from frontend/web/.
std::string build_page(const Game& game, const PlayerOptions& player_options, const PageSetup& setup,
                       const std::function<std::string(std::string_view name)>& read_part);

/// Whether a file is a page that any version of Curio has exported.
bool is_exported_page(std::string_view html);

}  // namespace curio
