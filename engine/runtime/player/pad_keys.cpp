#include "engine/runtime/player/pad_keys.hpp"

namespace curio {

PadKeyEffect effect_of_pad_key(const MachineType& type, bool types_text, bool is_repeat) {
  if (type.keypad.empty()) return PadKeyEffect::Hold;
  if (types_text) return PadKeyEffect::Nothing;
  return is_repeat ? PadKeyEffect::PressAgain : PadKeyEffect::Hold;
}

}  // namespace curio
