// What the card's commands can ask about the pads, the mouse's buttons and the keys.
#pragma once

#include "engine/hardware/card/new_presses.hpp"
#include "engine/hardware/machine/input.hpp"

namespace curio {

/// Each question notes in the machine's Input that the program uses those controls. Buttons are sums of `bit_of`, of
/// which any counts. "Pressed" means gone down since the picture before.
class CardInput {
 public:
  explicit CardInput(Input& input) : input_(input) {}

  void add_to(State& state);
  void begin_frame(bool begins_picture);

  // These two see the one pad that all players feed.
  bool is_held(i32 buttons);
  bool was_pressed(i32 buttons);

  bool is_held_by(u8 player, i32 buttons);
  bool was_pressed_by(u8 player, i32 buttons);
  bool has_joined(u8 player);
  bool is_key_held(KeyPlace key);
  bool was_key_pressed(KeyPlace key);

 private:
  u16 note_shared_buttons(i32 buttons);

  Input& input_;
  NewPresses<1> shared_pad_;
  NewPresses<player_count> pads_;
  NewPresses<std::tuple_size_v<KeySet>> keys_;
};

}  // namespace curio
