// What a key means, whatever the keyboard's layout and the state of Num Lock.
#pragma once

#include <SDL.h>

#include <string>

#include "engine/runtime/player/pad_keys.hpp"

namespace curio {

/// Returns the main key that a key of the numeric keypad stands for: Enter, and the arrows and their neighbours unless
/// they type digits. Any other key stays as it is.
SDL_Keysym main_key_for(SDL_Keysym key);

/// Returns what a key means in a shortcut, by the layout. In a layout without Latin letters, a key stands for the
/// letter that a US keyboard has there.
SDL_Keycode meaning_of(const SDL_Keysym& key);

/// Returns the name of the key that the keyboard's layout has at a position, or an empty text for position 0.
std::string key_name(int scancode);
/// Lists those of some buttons that have a key, as in "Z (a)  X (b)". `buttons` is a set of `bit_of`.
std::string pad_key_names(const PadKeyMap& keys, u16 buttons = pad_bits);

}  // namespace curio
