#include "engine/hardware/machine/input_event.hpp"

#include <cassert>

namespace curio {

InputEvent InputEvent::going_up() const {
  assert(goes_down());
  return kind == Kind::Press ? release(button, player) : key_up(key);
}

void HeldControls::apply(const InputEvent& event) {
  assert(event.player < player_count);
  switch (event.kind) {
    case InputEvent::Kind::Press:
      buttons[event.player] |= bit_of(event.button);
      joined[event.player] = true;
      break;
    case InputEvent::Kind::Release: buttons[event.player] &= static_cast<u16>(~bit_of(event.button)); break;
    case InputEvent::Kind::KeyDown: add_key(keys, event.key); break;
    case InputEvent::Kind::KeyUp: remove_key(keys, event.key); break;
    case InputEvent::Kind::Join: joined[event.player] = true; break;
    case InputEvent::Kind::Leave:
      assert(event.player != 0);
      buttons[event.player] = 0;
      joined[event.player] = false;
      break;
    default: break;
  }
}

u16 HeldControls::by_anyone() const {
  u16 all = buttons[0];
  for (const u16 held : buttons) all |= held & pad_bits;
  return all;
}

// A player's buttons are released before the player leaves, so that a recording can do without the leaving.
std::vector<InputEvent> events_between(const HeldControls& before, const HeldControls& after) {
  std::vector<InputEvent> events;
  for (u8 player = 0; player < player_count; ++player) {
    const int changed = (before.buttons[player] ^ after.buttons[player]) & (player == 0 ? button_bits : pad_bits);
    for (size_t index = 0; index < button_names.size(); ++index) {
      const auto button = static_cast<Button>(index);
      const bool is_down = (after.buttons[player] & bit_of(button)) != 0;
      if ((changed & bit_of(button)) != 0)
        events.push_back(is_down ? InputEvent::press(button, player) : InputEvent::release(button, player));
    }
    if (player != 0 && before.joined[player] != after.joined[player])
      events.push_back(after.joined[player] ? InputEvent::join(player) : InputEvent::leave(player));
  }
  for (const NamedKey& key : named_keys) {
    const bool is_down = contains_key(after.keys, key.place);
    if (is_down != contains_key(before.keys, key.place))
      events.push_back(is_down ? InputEvent::key_down(key.place) : InputEvent::key_up(key.place));
  }
  return events;
}

}  // namespace curio
