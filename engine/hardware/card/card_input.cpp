#include "engine/hardware/card/card_input.hpp"

namespace curio {

void CardInput::add_to(State& state) {
  shared_pad_.add_to(state, "card.");
  pads_.add_to(state, "card.pads.");
  keys_.add_to(state, "card.keys.");
}

void CardInput::begin_frame(bool begins_picture) {
  const HeldControls& held = input_.held();
  const u16 asked = input_.buttons_that_matter();
  shared_pad_.begin_frame({held.by_anyone()}, begins_picture, asked);
  pads_.begin_frame(held.buttons, begins_picture, asked);
  keys_.begin_frame(held.keys, begins_picture, input_.has_key_places() ? 0xFFFF : 0);
}

// A released program may ask for "any button" with -1. X and Y have keys that it knows as letters, so they stay out.
u16 CardInput::note_shared_buttons(i32 buttons) {
  const bool names_each_button = (buttons & ~button_bits) == 0;
  return input_.note_buttons(names_each_button ? buttons : buttons & ~x_and_y_bits);
}

bool CardInput::is_held(i32 buttons) { return (input_.held().by_anyone() & note_shared_buttons(buttons)) != 0; }

bool CardInput::was_pressed(i32 buttons) { return (shared_pad_.pressed()[0] & note_shared_buttons(buttons)) != 0; }

bool CardInput::is_held_by(u8 player, i32 buttons) {
  input_.note_players();
  return (input_.held().buttons[player] & input_.note_buttons(buttons)) != 0;
}

bool CardInput::was_pressed_by(u8 player, i32 buttons) {
  input_.note_players();
  return (pads_.pressed()[player] & input_.note_buttons(buttons)) != 0;
}

bool CardInput::has_joined(u8 player) {
  input_.note_players();
  return input_.held().joined[player];
}

bool CardInput::is_key_held(KeyPlace key) {
  input_.note_key_places();
  input_.note_own_key(key);
  return contains_key(input_.held().keys, key);
}

bool CardInput::was_key_pressed(KeyPlace key) {
  input_.note_key_places();
  return contains_key(keys_.pressed(), key);
}

}  // namespace curio
