#include "engine/runtime/player/pad_keys.hpp"

#include <algorithm>

namespace curio {

bool is_own_key(const KeyboardUse& use, int place) {
  const NamedKey* const key = key_at(place);
  return key != nullptr && contains_key(use.own_keys, key->place);
}

std::optional<InputEvent> press_for_key(const std::array<PadKeyMap, player_count>& keys, int place,
                                        const KeyboardUse& use) {
  const auto press_among = [&](const PadKeyMap& pad, u8 player) -> std::optional<InputEvent> {
    const auto* const found = std::find(pad.begin(), pad.end(), place);
    if (place == 0 || found == pad.end()) return std::nullopt;
    return InputEvent::press(pad_buttons[static_cast<size_t>(found - pad.begin())], player);
  };
  if (!use.has_players || is_own_key(use, place)) return press_among(keys[0], 0);
  for (u8 player = 0; player < player_count; ++player) {
    if (std::optional<InputEvent> press = press_among(keys[player], player)) return press;
  }
  return press_among(spare_pad_keys, 0);
}

PadKeyEffect effect_of_pad_key(const MachineType& type, bool types_text, bool is_repeat) {
  if (type.keypad.empty()) return PadKeyEffect::Hold;
  if (types_text) return PadKeyEffect::Nothing;
  return is_repeat ? PadKeyEffect::PressAgain : PadKeyEffect::Hold;
}

}  // namespace curio
