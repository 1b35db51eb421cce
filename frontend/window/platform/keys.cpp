#include "frontend/window/platform/keys.hpp"

#include <array>

#include "engine/base/text.hpp"

namespace curio {

SDL_Keysym main_key_for(SDL_Keysym key) {
  struct KeyAlias {
    SDL_Scancode keypad;
    SDL_Scancode main;
    SDL_Keycode meaning;
  };
  constexpr auto aliases = std::to_array<KeyAlias>({
      {SDL_SCANCODE_KP_ENTER, SDL_SCANCODE_RETURN, SDLK_RETURN},
      {SDL_SCANCODE_KP_8, SDL_SCANCODE_UP, SDLK_UP},
      {SDL_SCANCODE_KP_2, SDL_SCANCODE_DOWN, SDLK_DOWN},
      {SDL_SCANCODE_KP_4, SDL_SCANCODE_LEFT, SDLK_LEFT},
      {SDL_SCANCODE_KP_6, SDL_SCANCODE_RIGHT, SDLK_RIGHT},
      {SDL_SCANCODE_KP_7, SDL_SCANCODE_HOME, SDLK_HOME},
      {SDL_SCANCODE_KP_1, SDL_SCANCODE_END, SDLK_END},
      {SDL_SCANCODE_KP_9, SDL_SCANCODE_PAGEUP, SDLK_PAGEUP},
      {SDL_SCANCODE_KP_3, SDL_SCANCODE_PAGEDOWN, SDLK_PAGEDOWN},
      {SDL_SCANCODE_KP_0, SDL_SCANCODE_INSERT, SDLK_INSERT},
      {SDL_SCANCODE_KP_PERIOD, SDL_SCANCODE_DELETE, SDLK_DELETE},
  });
  const bool types_digits = (key.mod & KMOD_NUM) != 0 && (key.mod & KMOD_SHIFT) == 0;
  if (types_digits && key.scancode != SDL_SCANCODE_KP_ENTER) return key;
  for (const KeyAlias& alias : aliases) {
    if (alias.keypad == key.scancode) return {alias.main, alias.meaning, key.mod, 0};
  }
  return key;
}

SDL_Keycode meaning_of(const SDL_Keysym& key) {
  const bool foreign = key.sym > SDLK_DELETE && key.scancode >= SDL_SCANCODE_A && key.scancode <= SDL_SCANCODE_Z &&
                       (key.sym & SDLK_SCANCODE_MASK) == 0;
  return foreign ? 'a' + (key.scancode - SDL_SCANCODE_A) : main_key_for(key).sym;
}

std::string key_name(int scancode) {
  const auto position = static_cast<SDL_Scancode>(scancode);
  if (position == SDL_SCANCODE_RETURN) return "Enter";
  const std::string name = SDL_GetKeyName(SDL_GetKeyFromScancode(position));
  return name.empty() ? SDL_GetScancodeName(position) : name;
}

std::string pad_key_names(const PadKeyMap& keys, u16 buttons) {
  std::vector<std::string> names;
  for (size_t index = 0; index < pad_button_count; ++index) {
    if (keys[index] != 0 && (buttons & bit_of(pad_buttons[index])) != 0)
      names.push_back(fmt::format("{} ({})", key_name(keys[index]), name_of(pad_buttons[index])));
  }
  return join(names, "  ");
}

}  // namespace curio
