#pragma once

#include <SDL.h>

namespace curio {

/// The key that a key of the keypad stands in for: Enter, and the arrows and their neighbours unless they type digits.
/// Any other key stays as it is.
SDL_Keysym main_key_for(SDL_Keysym key);

/// What a key means in a shortcut. It follows the layout; on one without Latin letters, a key stands for the letter
/// that a US keyboard has there.
SDL_Keycode meaning_of(const SDL_Keysym& key);

}  // namespace curio
