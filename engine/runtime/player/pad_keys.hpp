// The pads' usual keys, and what a key does to the button that it stands for. Every front end asks here.
#pragma once

#include "engine/hardware/machine/input.hpp"
#include "engine/hardware/machine/machine_type.hpp"

namespace curio {

/// A key's place for each of `pad_buttons`, or 0 for none. A user may choose any USB usage number, named or not.
using PadKeyMap = std::array<int, pad_button_count>;

/// The keys of the other players work only in a program that has asked about players. The page has the same keys, in
/// frontend/web/pad_keys.ts.
constexpr std::array<PadKeyMap, player_count> usual_pad_keys{{
    {us_key("up"), us_key("down"), us_key("left"), us_key("right"), us_key("z"), us_key("x"), us_key("right_shift"),
     us_key("enter"), us_key("c"), us_key("v")},
    {us_key("w"), us_key("s"), us_key("a"), us_key("d"), us_key("f"), us_key("g"), us_key("q"), us_key("e"),
     us_key("r"), us_key("t")},
}};

/// In a program with players, the first also has these keys beside the arrows, out of the second's way.
constexpr PadKeyMap spare_pad_keys{0, 0, 0, 0, us_key("comma"), us_key("period"), 0, 0, us_key("k"), us_key("l")};

/// Whether the program reads the key at a place itself, so that it must not also work the pad of player 2, 3 or 4.
bool is_own_key(const KeyboardUse& use, int place);
/// Returns the press that the key at a place stands for, if any.
std::optional<InputEvent> press_for_key(const std::array<PadKeyMap, player_count>& keys, int place,
                                        const KeyboardUse& use);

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
