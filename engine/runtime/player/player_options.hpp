// What `curio export` adds to a page's game: where each run starts, what it plays, where it stops and what it reports.
#pragma once

#include "engine/base/entries.hpp"
#include "engine/runtime/session/report.hpp"

namespace curio {

struct PlayerOptions {
  std::string state{};   ///< The state to start in, from `encode_machine`. Empty for power-on.
  std::string script{};  ///< An input script or a recording.
  /// How many frames and steps may pass.
  Moment limits{unlimited, unlimited};
  std::vector<Peek> peeks{};
};

/// Returns the options as entries, which may follow those of a game.
std::string encode_player_options(const PlayerOptions& player_options);
PlayerOptions decode_player_options(const Entries& entries, std::string_view description);

}  // namespace curio
