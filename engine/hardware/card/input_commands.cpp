// The card's commands that ask about buttons and keys.

#include "engine/hardware/card/commands.hpp"

namespace curio {
namespace {

u8 player_argument(const CommandCall& call) {
  return static_cast<u8>(call.within(0, "the player", 1, player_count) - 1);
}

KeyPlace key_argument(const CommandCall& call) {
  const NamedKey* const key = key_at(call[0]);
  if (key == nullptr) throw Error("{} is no key; use a name such as KEY_W, and not a character", call[0]);
  return key->place;
}

void answer_with(CommandCall& call, bool is_so) { call.result = is_so ? 1 : 0; }

}  // namespace

std::span<const CardCommand> input_commands() {
  static constexpr auto commands = std::to_array<CardCommand>({
      {37, "get_held", 1, [](CommandCall& call) { answer_with(call, call.card.controls.is_held(call[0])); }},
      {38, "get_pressed", 1, [](CommandCall& call) { answer_with(call, call.card.controls.was_pressed(call[0])); }},
      {42, "get_input_ended", 0, [](CommandCall& call) { answer_with(call, call.card.has_input_ended()); },
       /*looks_for_key=*/true},
      {48, "get_held_by", 2,
       [](CommandCall& call) { answer_with(call, call.card.controls.is_held_by(player_argument(call), call[1])); }},
      {49, "get_pressed_by", 2,
       [](CommandCall& call) { answer_with(call, call.card.controls.was_pressed_by(player_argument(call), call[1])); }},
      {50, "get_joined", 1,
       [](CommandCall& call) { answer_with(call, call.card.controls.has_joined(player_argument(call))); }},
      {51, "get_key_held", 1,
       [](CommandCall& call) { answer_with(call, call.card.controls.is_key_held(key_argument(call))); }},
      {52, "get_key_pressed", 1,
       [](CommandCall& call) { answer_with(call, call.card.controls.was_key_pressed(key_argument(call))); }},
  });
  return commands;
}

}  // namespace curio
