// What a key of the keyboard does to the pad's button that it stands for. Every front end asks here.
#pragma once

#include "engine/hardware/machine/machine_type.hpp"

namespace curio {

/// The page has these values in the same order, in frontend/web/engine.ts.
enum class PadKeyEffect : u8 {
  Nothing,
  Hold,        ///< The button is down from now on, if it was not already.
  PressAgain,  ///< The button is released and pressed again.
};

/// Says what to do when a key that stands for a button goes down, or repeats because it is held.
///
/// On a machine with a keypad, such as the 316, each press of a pad's button types a key. So there a key that
/// `types_text` leaves its button alone, or it would type twice, and any other key presses again each time it repeats.
PadKeyEffect effect_of_pad_key(const MachineType& type, bool types_text, bool is_repeat);

}  // namespace curio
