#include "frontend/window/shell/actions.hpp"

namespace curio {

std::string shortcut_of(Action action) {
  const ActionInfo& info = info_of(action);
  if (info.key == SDLK_UNKNOWN) return "";
  const std::string held = info.modifiers == ActionInfo::Ctrl    ? "Ctrl+"
                           : info.modifiers == ActionInfo::Shift ? "Shift+"
                           : info.modifiers == ActionInfo::Alt   ? "Alt+"
                                                                 : "";
  return held + (info.key == SDLK_RETURN ? "Enter" : SDL_GetKeyName(info.key));
}

std::optional<Action> action_for(const SDL_Keysym& key) {
  const int modifiers = ((key.mod & KMOD_CTRL) != 0 ? ActionInfo::Ctrl : 0) |
                        ((key.mod & KMOD_SHIFT) != 0 ? ActionInfo::Shift : 0) |
                        ((key.mod & KMOD_LALT) != 0 ? ActionInfo::Alt : 0);
  // On a layout without Latin letters, a key stands for the letter that a US keyboard has there.
  const bool foreign = key.sym > SDLK_DELETE && key.scancode >= SDL_SCANCODE_A && key.scancode <= SDL_SCANCODE_Z;
  const SDL_Keycode code = foreign ? 'a' + (key.scancode - SDL_SCANCODE_A) : key.sym;
  if (code == SDLK_PAUSE) return Action::RunOrPause;
  if (code == SDLK_INSERT && modifiers == ActionInfo::Shift) return Action::Paste;
  for (size_t index = 0; index < actions.size() && code != SDLK_UNKNOWN; ++index) {
    if (actions[index].key == code && actions[index].modifiers == modifiers) return static_cast<Action>(index);
  }
  return std::nullopt;
}

}  // namespace curio
