#pragma once

#include "engine/base/entries.hpp"
#include "engine/runtime/session/report.hpp"

namespace curio {

/// What a launch adds to a game: where each run starts, what it plays, where it stops and what its report shows.
struct PlayerOptions {
  std::string state{};   ///< From `encode_machine`. Empty for power-on.
  std::string script{};  ///< An input script or a recording.
  /// How many frames and steps may pass.
  Moment limits{unlimited, unlimited};
  std::vector<Peek> peeks{};
};

/// Entries that may follow a game's.
std::string encode_player_options(const PlayerOptions& player_options);
PlayerOptions decode_player_options(const Entries& entries, std::string_view subject);

}  // namespace curio
