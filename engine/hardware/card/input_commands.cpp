// The card's commands that ask about buttons and keys.

#include "engine/hardware/card/commands.hpp"

namespace curio {

std::span<const CardCommand> input_commands() {
  static constexpr auto commands = std::to_array<CardCommand>({
      {37, "get_held", 1, [](CommandCall& call) { call.result = call.card.is_held(call[0]) ? 1 : 0; }},
      {38, "get_pressed", 1, [](CommandCall& call) { call.result = call.card.was_pressed(call[0]) ? 1 : 0; }},
      {42, "get_input_ended", 0, [](CommandCall& call) { call.result = call.card.has_input_ended() ? 1 : 0; },
       /*looks_for_key=*/true},
  });
  return commands;
}

}  // namespace curio
